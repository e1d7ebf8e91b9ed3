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

    static Health of(Member member) {
        if (!member.runs()) {
            return STOPPED;
        }
        try {
            return answers(member) ? READY : WAITING;
        } catch (IOException notListening) {
            return WAITING;
        }
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static boolean answers(Member member) throws IOException {
        if (member.part() == Part.BROKER) {
            try (Socket socket = new Socket(Proxy.NO_PROXY)) {
                socket.connect(Ports.address(member.port()), TIMEOUT_MS);
                return true;
            }
        }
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
