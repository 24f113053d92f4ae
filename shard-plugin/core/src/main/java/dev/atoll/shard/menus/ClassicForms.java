package dev.atoll.shard.menus;

import cn.nukkit.Player;
import cn.nukkit.form.element.ElementButton;
import cn.nukkit.form.response.FormResponseModal;
import cn.nukkit.form.response.FormResponseSimple;
import cn.nukkit.form.window.FormWindow;
import cn.nukkit.form.window.FormWindowModal;
import cn.nukkit.form.window.FormWindowSimple;
import dev.atoll.common.Refusal;
import dev.atoll.v1.Menu;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** Menus as the forms that every client has. They cannot change, and a press closes them. */
final class ClassicForms {
    private static final int NONE = -1;

    private ClassicForms() {}

    /** {@code answered} gets the key of the button that was pressed, or nothing if the form was dismissed. */
    static void show(Player player, Menu menu, Consumer<Optional<String>> answered) {
        FormWindow form;
        IntSupplier choice;
        if (menu.getConfirmation()) {
            FormWindowModal question = new FormWindowModal(
                    menu.getTitle(),
                    menu.getBody(),
                    menu.getButtons(0).getLabel(),
                    menu.getButtons(1).getLabel());
            form = question;
            choice = () -> Optional.ofNullable(question.getResponse())
                    .map(FormResponseModal::getClickedButtonId)
                    .orElse(NONE);
        } else {
            FormWindowSimple list = new FormWindowSimple(menu.getTitle(), menu.getBody());
            menu.getButtonsList().forEach(button -> list.addButton(new ElementButton(button.getLabel())));
            form = list;
            choice = () -> Optional.ofNullable(list.getResponse())
                    .map(FormResponseSimple::getClickedButtonId)
                    .orElse(NONE);
        }
        form.addHandler((responder, id) -> answered.accept(Optional.of(choice.getAsInt())
                .filter(index -> index >= 0 && index < menu.getButtonsCount())
                .map(index -> menu.getButtons(index).getKey())));
        if (player.showFormWindow(form) == NONE) {
            throw Refusal.refused("close the form that you have open first");
        }
    }
}
