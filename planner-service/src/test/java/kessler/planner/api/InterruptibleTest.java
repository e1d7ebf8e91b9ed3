package kessler.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import kessler.exports.ExportFormat;
import kessler.kit.testing.Neighbourhood;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.TwelveColumns;
import kessler.orbits.input.MissionEvent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class InterruptibleTest {
    private static final int MANY_EXPORTS = 100_000;

    @Test
    void anExportEndsWhenItsCallerGoes() {
        Catalogue catalogue = Neighbourhood.catalogue(1);
        Debris debris = catalogue.debris().get(0);
        Mission stay = TwelveColumns.mission(List.of(
                new MissionEvent(23500, debris.elements().driftedTo(23500).state(), 2030, Vector3D.ZERO, debris.id()),
                new MissionEvent(23505, debris.elements().driftedTo(23505).state(), 2000, Vector3D.ZERO, debris.id())));
        AtomicInteger written = new AtomicInteger();
        assertThatThrownBy(() -> Interruptible.run(() -> written.get() > 0, () -> {
                    while (written.get() < MANY_EXPORTS) {
                        ExportFormat.CZML.write("stay", stay, catalogue, Rules.KESSLER);
                        written.incrementAndGet();
                    }
                    return written;
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @Test
    void aResultOrARefusalComesBackAsItIs() {
        assertThat(Interruptible.run(() -> false, () -> "file")).isEqualTo("file");
        assertThatThrownBy(() -> Interruptible.run(
                        () -> false, () -> Rules.KESSLER.toBuilder().ispS(-1).build()))
                .isInstanceOf(InputException.class);
    }
}
