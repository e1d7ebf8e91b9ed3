package kessler.kit.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BodyQueueTest {
    @Test
    void bodiesAreReadInOrderAsRoomComesAndOneThatIsTooLargeAlone() {
        BodyQueue queue = new BodyQueue(100, 200);
        List<Integer> read = new ArrayList<>();
        List<BodyQueue.Body> bodies = List.of(60, 40, 200, 30, 10).stream()
                .map(bytes -> new BodyQueue.Body(bytes, () -> read.add(bytes)))
                .toList();
        bodies.forEach(queue::join);
        queue.leave(bodies.get(0));
        queue.leave(bodies.get(3));
        assertThat(read).containsExactly(60, 40);

        queue.leave(bodies.get(1));
        assertThat(read).containsExactly(60, 40, 200);
        queue.leave(bodies.get(2));
        assertThat(read).containsExactly(60, 40, 200, 10);
    }
}
