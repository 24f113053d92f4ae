package dev.atoll.coordinator.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;

/** An answer, with the headers that every answer has. */
record Reply(int status, String type, String body) {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
            + " require-trusted-types-for 'script'; trusted-types 'none'";
    private static final int WORTH_COMPRESSING = 1024;

    static Reply of(int status, String type, String body) {
        return new Reply(status, type + "; charset=utf-8", body);
    }

    static Reply text(int status, String line) {
        return of(status, "text/plain", line + "\n");
    }

    void send(HttpExchange exchange) throws IOException {
        var headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type);
        headers.set("Content-Security-Policy", POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "no-referrer");
        headers.set("Cache-Control", "no-store");
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
            return;
        }
        byte[] bytes = body.getBytes(UTF_8);
        String accepted =
                Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Accept-Encoding"), "");
        boolean compress = bytes.length >= WORTH_COMPRESSING && accepted.contains("gzip");
        if (compress) {
            headers.set("Content-Encoding", "gzip");
        }
        exchange.sendResponseHeaders(status, compress ? 0 : bytes.length);
        try (OutputStream out =
                compress ? new GZIPOutputStream(exchange.getResponseBody()) : exchange.getResponseBody()) {
            out.write(bytes);
        }
    }
}
