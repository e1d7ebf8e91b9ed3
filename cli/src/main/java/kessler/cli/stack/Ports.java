package kessler.cli.stack;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import kessler.cli.shell.CommandFailure;

/** Hands out free loopback ports, each once. */
final class Ports {
    static final String HOST = "127.0.0.1";

    // Below the range that systems give to outgoing connections, so a port stays free while its process restarts.
    private static final int FIRST = 20_000;
    private static final int END = 32_000;
    private static final int TRIES = 1000;

    private final Set<Integer> taken;

    Ports(Collection<Integer> taken) {
        this.taken = new HashSet<>(taken);
    }

    int next() {
        return ThreadLocalRandom.current()
                .ints(TRIES, FIRST, END)
                .filter(this::claim)
                .findFirst()
                .orElseThrow(() -> new CommandFailure("cannot listen on " + HOST + ": no port is free"));
    }

    int preferring(int port) {
        return port != 0 && claim(port) ? port : next();
    }

    @SuppressWarnings("AddressSelection") // the host is one literal address
    static InetSocketAddress address(int port) {
        return new InetSocketAddress(HOST, port);
    }

    static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(address(port));
            return true;
        } catch (IOException busy) {
            return false;
        }
    }

    private boolean claim(int port) {
        return taken.add(port) && isFree(port);
    }
}
