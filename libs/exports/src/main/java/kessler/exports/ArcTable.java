package kessler.exports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import kessler.motion.OrbitFrame;
import kessler.orbits.Earth;
import kessler.orbits.Segment;
import kessler.orbits.text.Numbers;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A mission as CSV from which anyone can fly it again. Each row lasts until the next. */
final class ArcTable {
    private static final String HEADER = "mjd2000,kind,x,y,z,vx,vy,vz,mass_kg,towed_kg,thrust_n,radial,along,cross";

    private ArcTable() {}

    static String write(Trajectory trajectory) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(HEADER.split(",", -1)));
        for (int index = 0; index < trajectory.segments().size(); index++) {
            Segment segment = trajectory.segments().get(index);
            if (segment.action() instanceof Segment.Coast || segment.action() instanceof Segment.Thrust) {
                double spanS = (trajectory.endMjd2000(index) - segment.epochMjd2000()) * Earth.DAY_S;
                for (Arcs.Arc arc : Arcs.of(trajectory.mission(), segment, spanS)) {
                    rows.add(row(segment, arc.thrustN() > 0 ? "thrust" : "coast", arc));
                }
            } else {
                Vector3D direction = Vector3D.ZERO;
                if (segment.action() instanceof Segment.Burn burn
                        && burn.deltaVMps().getNorm() > 0) {
                    OrbitFrame parts =
                            OrbitFrame.of(segment.state(), burn.deltaVMps().normalize());
                    direction = new Vector3D(parts.radial(), parts.alongTrack(), parts.crossTrack());
                }
                rows.add(row(
                        segment,
                        segment.action().getClass().getSimpleName().toLowerCase(Locale.ROOT),
                        new Arcs.Arc(0, 0, segment.state(), segment.massKg(), segment.towedKg(), 0, 0, direction)));
            }
        }
        return Csv.of(rows);
    }

    private static List<String> row(Segment segment, String kind, Arcs.Arc arc) {
        Stream<String> numbers = Stream.of(
                        arc.state().positionM().toArray(),
                        arc.state().velocityMps().toArray(),
                        new double[] {arc.massKg(), arc.towedKg(), arc.thrustN()},
                        arc.direction().toArray())
                .flatMapToDouble(DoubleStream::of)
                .mapToObj(Numbers::exact);
        String epoch = Numbers.exact(segment.epochMjd2000() + arc.startS() / Earth.DAY_S);
        return Stream.concat(Stream.of(epoch, kind), numbers).toList();
    }
}
