package dev.atoll.common;

import dev.atoll.v1.Failure;
import dev.atoll.v1.FailureCode;
import io.grpc.Status;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/**
 * The named outcome of a request that did not succeed. Its message is written for the person who asked, and reaches
 * them unchanged over the link, over gRPC and through the CLI.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final FailureCode code;
    private final String reason;

    private Refusal(FailureCode code, String reason) {
        super(reason);
        this.code = code;
        this.reason = reason;
    }

    public static Refusal badInput(String reason) {
        return new Refusal(FailureCode.FAILURE_CODE_BAD_INPUT, reason);
    }

    public static Refusal notFound(String reason) {
        return new Refusal(FailureCode.FAILURE_CODE_NOT_FOUND, reason);
    }

    public static Refusal refused(String reason) {
        return new Refusal(FailureCode.FAILURE_CODE_REFUSED, reason);
    }

    public static Refusal timedOut(String reason) {
        return new Refusal(FailureCode.FAILURE_CODE_TIMED_OUT, reason);
    }

    public static Refusal lost(String reason) {
        return new Refusal(FailureCode.FAILURE_CODE_LOST, reason);
    }

    public static Refusal failed(String reason) {
        return new Refusal(FailureCode.FAILURE_CODE_FAILED, reason);
    }

    public static Refusal from(Failure failure) {
        return new Refusal(failure.getCode(), failure.getMessage());
    }

    /** Unwraps what a future failed with. Anything unforeseen becomes a failure that keeps it as its cause. */
    public static Refusal from(Throwable thrown) {
        Throwable inner = thrown.getCause();
        if (inner != null && (thrown instanceof CompletionException || thrown instanceof ExecutionException)) {
            return from(inner);
        }
        if (thrown instanceof Refusal refusal) {
            return refusal;
        }
        Refusal unforeseen = failed(thrown.toString());
        unforeseen.initCause(thrown);
        return unforeseen;
    }

    public FailureCode code() {
        return code;
    }

    @Override
    public String getMessage() {
        return reason;
    }

    /** Whether this stands for a fault in Atoll or its surroundings, whose stack trace belongs in a log. */
    public boolean unforeseen() {
        return getCause() != null;
    }

    public Failure toFailure() {
        return Failure.newBuilder().setCode(code).setMessage(reason).build();
    }

    /** Never UNAVAILABLE, which tells a client that the coordinator itself is out of reach. */
    public Status toStatus() {
        Status status = switch (code) {
            case FAILURE_CODE_BAD_INPUT -> Status.INVALID_ARGUMENT;
            case FAILURE_CODE_NOT_FOUND -> Status.NOT_FOUND;
            case FAILURE_CODE_REFUSED -> Status.FAILED_PRECONDITION;
            case FAILURE_CODE_TIMED_OUT, FAILURE_CODE_LOST -> Status.ABORTED;
            default -> Status.INTERNAL;
        };
        return status.withDescription(reason);
    }
}
