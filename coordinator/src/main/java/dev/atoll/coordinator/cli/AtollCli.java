package dev.atoll.coordinator.cli;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.doctor.DoctorCommand;
import dev.atoll.coordinator.cli.support.ShortRun;
import dev.atoll.coordinator.cli.support.Surroundings;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.cli.support.Unreachable;
import dev.atoll.coordinator.cli.top.TopCommand;
import dev.atoll.coordinator.deploy.DeployCommand;
import dev.atoll.coordinator.local.DownCommand;
import dev.atoll.coordinator.local.UpCommand;
import dev.atoll.v1.FailureCode;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The root command, and the one place where a failure becomes a line of text and an exit code. */
@Command(
        name = "atoll",
        description = "Runs a network of Minecraft Bedrock servers as one.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:done", "1:refused or failed", "2:bad input", "3:coordinator unreachable"},
        footer = {
            "",
            "ATOLL_HOME (default .atoll) holds a local network.",
            "ATOLL_ADDRESS and ATOLL_TOKEN reach a remote one."
        })
public final class AtollCli implements Surroundings {
    private static final List<Class<?>> COMMANDS = List.of(
            UpCommand.class,
            DownCommand.class,
            DeployCommand.class,
            StatusCommand.class,
            TopCommand.class,
            EventsCommand.class,
            DoctorCommand.class,
            ShardCommand.class,
            PlayerCommand.class,
            WorldCommand.class,
            TemplateCommand.class,
            RegistryCommand.class,
            GameCommand.class,
            MatchCommand.class,
            TickingAreaCommand.class,
            SelectCommand.class,
            ExecCommand.class,
            AuditCommand.class,
            MaintenanceCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            MessagesCommand.class,
            TokenCommand.class,
            LoginsCommand.class,
            CoordinatorCommand.class,
            CompletionCommand.class,
            VersionCommand.class,
            HelpCommand.class);

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int UNREACHABLE = 3;

    private final Map<String, String> environment;

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print the result as JSON.")
    private boolean json;

    private AtollCli(Map<String, String> environment) {
        this.environment = environment;
    }

    public static void main(String[] args) {
        ShortRun.begin();
        int exit = run(System.getenv(), writer(System.out), writer(System.err), args);
        ShortRun.end();
        System.exit(exit);
    }

    /** Runs one command and returns its exit code. */
    public static int run(Map<String, String> environment, PrintWriter out, PrintWriter err, String... args) {
        boolean json = List.of(args).contains("--json");
        int exit = commandLine(environment, args)
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((e, given) -> misused(e, json))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, command, json))
                .execute(args);
        out.flush();
        err.flush();
        return exit;
    }

    static CommandLine commandLine(Map<String, String> environment, String... args) {
        CommandLine root = new CommandLine(new AtollCli(environment));
        Manual.needed(COMMANDS, args).forEach(root::addSubcommand);
        addHelp(root);
        Manual.attach(root, environment);
        // A selector starts with @, and is not the name of a file of arguments.
        return root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    @Override
    public Map<String, String> environment() {
        return environment;
    }

    @Override
    public boolean json() {
        return json;
    }

    private static void addHelp(CommandLine command) {
        command.getCommandSpec()
                .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        Set.copyOf(command.getSubcommands().values()).forEach(AtollCli::addHelp);
    }

    private static int misused(ParameterException e, boolean json) {
        CommandLine command = e.getCommandLine();
        report(command, String.valueOf(e.getMessage()), BAD_INPUT, json);
        if (!CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr())) {
            command.usage(command.getErr());
        }
        return BAD_INPUT;
    }

    private static int failed(Exception e, CommandLine command, boolean json) {
        if (e instanceof Unreachable) {
            return report(command, String.valueOf(e.getMessage()), UNREACHABLE, json);
        }
        Refusal refusal = Refusal.from(e);
        if (refusal.unforeseen()) {
            e.printStackTrace(command.getErr());
        }
        int exit = refusal.code() == FailureCode.FAILURE_CODE_BAD_INPUT ? BAD_INPUT : FAILED;
        return report(command, refusal.getMessage(), exit, json);
    }

    private static int report(CommandLine command, String cause, int exit, boolean json) {
        command.getErr().println("atoll: " + Terminal.printable(cause));
        if (json) {
            command.getOut().println(Terminal.toJson(Map.of("error", cause)));
        }
        return exit;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
