package kessler.cli.stack;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.Socket;
import java.util.Locale;

/** How a member is doing. */
enum Health {
    READY,
    /** It runs, but is still starting or has lost Kafka or its database. */
    WAITING,
    STOPPED;

    private static final int TIMEOUT_MS = 3000;

    /** What a broker prints once the port is its own, and not another stack's. */
    private static final String BROKER_STARTED = "The broker listens on";

    /** Kafka's first request, which needs no login: its length, key 18, version 0, a number and no client's name. */
    private static final byte[] API_VERSIONS_REQUEST = {0, 0, 0, 10, 0, 18, 0, 0, 0, 0, 0, 1, -1, -1};

    static Health of(Member member, Logs logs) {
        if (!member.runs()) {
            return STOPPED;
        }
        try {
            boolean ready = member.part() == Part.BROKER
                    ? logs.hasPrinted(BROKER_STARTED) && brokerAnswers(member)
                    : answers(member);
            return ready ? READY : WAITING;
        } catch (IOException notListening) {
            return WAITING;
        }
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The system accepts connections for a process that hangs. A broker that wants TLS answers by hanging up. */
    private static boolean brokerAnswers(Member member) throws IOException {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(Ports.address(member.port()), TIMEOUT_MS);
            socket.setSoTimeout(TIMEOUT_MS);
            socket.getOutputStream().write(API_VERSIONS_REQUEST);
            socket.getInputStream().read();
            return true;
        }
    }

    private static boolean answers(Member member) throws IOException {
        HttpURLConnection connection = (HttpURLConnection)
                member.uri().resolve(Mark.READINESS_PATH).toURL().openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout(TIMEOUT_MS);
        connection.setReadTimeout(TIMEOUT_MS);
        try {
            return connection.getResponseCode() == HttpURLConnection.HTTP_OK && Mark.fits(member.mark(), connection);
        } finally {
            connection.disconnect();
        }
    }
}
