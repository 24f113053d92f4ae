package dev.atoll.testbed.demo;

/** One part of the tour. It waits for the effects of what it does, and throws if they do not come. */
interface Step {
    String title();

    void play(Stage stage);
}
