package dev.atoll.coordinator.commands;

import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.common.collect.Lists;
import dev.atoll.common.Refusal;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.link.RecentAnswers;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.audit.AuditLog;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.selection.Selections;
import dev.atoll.v1.CommandServiceGrpc;
import dev.atoll.v1.ExecRequest;
import dev.atoll.v1.ExecResponse;
import dev.atoll.v1.ListAuditRequest;
import dev.atoll.v1.ListAuditResponse;
import dev.atoll.v1.Origin;
import dev.atoll.v1.SelectRequest;
import dev.atoll.v1.SelectResponse;
import io.grpc.stub.StreamObserver;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Commands, selectors and the audit log, for an operator. */
final class CommandService extends CommandServiceGrpc.CommandServiceImplBase {
    private static final int REMEMBERED = 10_000;
    private static final int PAGE = 200;

    private final Router router;
    private final Selections selections;
    private final AuditLog audit;
    private final RecentAnswers<ExecResponse> answers;

    CommandService(Loop loop, Router router, Selections selections, AuditLog audit) {
        this.router = router;
        this.selections = selections;
        this.audit = audit;
        this.answers = new RecentAnswers<>(loop, REMEMBERED);
    }

    @Override
    public void exec(ExecRequest request, StreamObserver<ExecResponse> response) {
        Rpc.answer(response, () -> {
            if (request.getRequestId().isEmpty()) {
                throw Refusal.badInput("the request has no id");
            }
            if (request.getEpoch() != 0) {
                router.requireEpoch(request.getEpoch());
            }
            return answers.once(request.getRequestId(), () -> route(request));
        });
    }

    @Override
    public void select(SelectRequest request, StreamObserver<SelectResponse> response) {
        Optional<String> sender = Optional.of(request.getAsPlayer()).filter(name -> !name.isEmpty());
        inPages(
                selections.players(request.getSelector(), sender),
                page -> SelectResponse.newBuilder().addAllPlayers(page).build(),
                response);
    }

    @Override
    public void listAudit(ListAuditRequest request, StreamObserver<ListAuditResponse> response) {
        inPages(
                request.getLimit() > 0
                        ? audit.newest(request.getLimit())
                        : failedFuture(Refusal.badInput("the limit must be 1 or more")),
                page -> ListAuditResponse.newBuilder().addAllEntries(page).build(),
                response);
    }

    private CompletableFuture<ExecResponse> route(ExecRequest request) {
        boolean asPlayer = !request.getAsPlayer().isEmpty();
        Order order = new Order(
                CommandLine.bare(request.getCommand()),
                Origin.ORIGIN_CLI,
                asPlayer ? Order.player(request.getAsPlayer()) : Order.CONSOLE,
                "",
                false,
                request.hasGroup() ? Optional.of(request.getGroup()) : Optional.empty());
        return (asPlayer ? router.routeAsPlayer(order) : router.route(order))
                .thenApply(outputs ->
                        ExecResponse.newBuilder().addAllShards(outputs).build());
    }

    private static <T, P> void inPages(
            CompletableFuture<List<T>> rows, Function<List<T>, P> page, StreamObserver<P> response) {
        rows.whenComplete((all, failure) -> {
            if (failure != null) {
                Rpc.fail(response, failure);
                return;
            }
            Lists.partition(all, PAGE).stream().map(page).forEach(response::onNext);
            response.onCompleted();
        });
    }
}
