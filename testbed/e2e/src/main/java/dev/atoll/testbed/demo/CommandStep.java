package dev.atoll.testbed.demo;

/** Sends one command to everyone, wherever they are. */
final class CommandStep implements Step {
    private static final String TEXT = "Hello from the whole network";

    @Override
    public String title() {
        return "Route one command to every shard";
    }

    @Override
    public void play(Stage stage) {
        stage.atoll("exec", "tell @a " + TEXT);
        stage.bots().forEach(bot -> bot.awaitChat(TEXT));
    }
}
