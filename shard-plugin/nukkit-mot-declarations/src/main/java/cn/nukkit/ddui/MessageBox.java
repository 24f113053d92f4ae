package cn.nukkit.ddui;

import cn.nukkit.Player;
import java.util.function.Consumer;

public class MessageBox extends DataDrivenScreen {
    public MessageBox(String title) {}

    public native MessageBox body(Observable<String> body);

    public native MessageBox button1(String label, Consumer<Player> listener);

    public native MessageBox button2(String label, Consumer<Player> listener);
}
