package dev.atoll.shard.mot;

import cn.nukkit.Player;
import cn.nukkit.ddui.CustomForm;
import cn.nukkit.ddui.DataDrivenScreen;
import cn.nukkit.ddui.MessageBox;
import cn.nukkit.ddui.Observable;
import cn.nukkit.ddui.element.options.ButtonOptions;
import cn.nukkit.network.protocol.ClientboundDataDrivenUICloseScreenPacket;
import dev.atoll.shard.engine.ScreenEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

final class MotScreens implements ScreenEngine {
    /** 1.26.10, the first client that says when it closes a screen. */
    private static final int FIRST_PROTOCOL = 944;

    @Override
    public boolean supports(Player player) {
        return player.protocol >= FIRST_PROTOCOL;
    }

    @Override
    public Screen list(Player player, String title, String body, List<String> labels, IntConsumer pressed) {
        Observable<String> text = new Observable<>(body);
        CustomForm form = new CustomForm(title).label(text);
        List<Slot> slots = new ArrayList<>();
        for (String label : labels) {
            int index = slots.size();
            Slot slot = new Slot(new Observable<>(label), new Observable<>(!label.isEmpty()));
            slots.add(slot);
            form.button(
                    slot.label(),
                    presser -> pressed.accept(index),
                    ButtonOptions.builder().visible(slot.visible()).build());
        }
        return new Shown(player, form.closeButton(), text, slots);
    }

    @Override
    public Screen question(Player player, String title, String body, List<String> labels, IntConsumer pressed) {
        Observable<String> text = new Observable<>(body);
        MessageBox box = new MessageBox(title)
                .body(text)
                .button1(labels.get(0), presser -> pressed.accept(0))
                .button2(labels.get(1), presser -> pressed.accept(1));
        return new Shown(player, box, text, List.of());
    }

    @Override
    public void closeAll(Player player) {
        DataDrivenScreen.removeActiveScreen(player);
        player.dataPacket(new ClientboundDataDrivenUICloseScreenPacket());
    }

    private record Slot(Observable<String> label, Observable<Boolean> visible) {}

    /** The observables belong to this screen alone, so nothing outlives it once the engine has dropped its viewer. */
    private static final class Shown implements Screen {
        private final Player player;
        private final DataDrivenScreen screen;
        private final Observable<String> text;
        private final List<Slot> slots;
        private boolean appeared;

        Shown(Player player, DataDrivenScreen screen, Observable<String> text, List<Slot> slots) {
            this.player = player;
            this.screen = screen;
            this.text = text;
            this.slots = slots;
            screen.show(player);
            appeared = hasViewer();
        }

        @Override
        public void body(String body) {
            set(text, body);
        }

        @Override
        public void button(int slot, String label) {
            set(slots.get(slot).label(), label);
            set(slots.get(slot).visible(), !label.isEmpty());
        }

        /** The engine holds a screen back for a second if it replaces another plugin's. */
        @Override
        public boolean isOpen() {
            appeared |= hasViewer();
            return !appeared || hasViewer();
        }

        @Override
        public void close() {
            if (isOpen() && !appeared) {
                DataDrivenScreen.removeActiveScreen(player);
            }
            screen.close(player);
        }

        private boolean hasViewer() {
            return !screen.getAllViewers().isEmpty();
        }

        private static <T> void set(Observable<T> observable, T value) {
            if (!value.equals(observable.getValue())) {
                observable.setValue(value);
            }
        }
    }
}
