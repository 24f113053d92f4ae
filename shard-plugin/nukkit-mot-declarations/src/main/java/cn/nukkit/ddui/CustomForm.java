package cn.nukkit.ddui;

import cn.nukkit.Player;
import cn.nukkit.ddui.element.options.ButtonOptions;
import java.util.function.Consumer;

public class CustomForm extends DataDrivenScreen {
    public CustomForm(String title) {}

    public native CustomForm label(Observable<String> text);

    public native CustomForm button(Observable<String> label, Consumer<Player> listener, ButtonOptions options);

    public native CustomForm closeButton();
}
