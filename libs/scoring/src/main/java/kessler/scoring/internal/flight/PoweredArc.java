package kessler.scoring.internal.flight;

import static kessler.scoring.internal.flight.Equinoctial.LONGITUDE;
import static kessler.scoring.internal.flight.Equinoctial.SPEED_UNIT_MPS;
import static kessler.scoring.internal.flight.Equinoctial.TIME_UNIT_S;
import static org.hipparchus.util.MathUtils.TWO_PI;

import java.util.Optional;
import kessler.motion.Atmosphere;
import kessler.orbits.Earth;
import kessler.orbits.State;
import kessler.scoring.internal.flight.Stride.Push;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.hipparchus.util.SinCos;

/**
 * A spacecraft that coasts and thrusts under J2, piece after piece, in {@link Stride}s. On their nodes it sums the Δv
 * that drag would take, which does not alter the path. It is not thread-safe.
 */
public final class PoweredArc {
    public static final double DRAG_COEFFICIENT = 2.2;

    /** A coast keeps its energy by construction, so its errors do not grow with the square of time, as a pulse's do. */
    private static final double COAST_TOLERANCE = 2e-9;

    private static final double PULSE_TOLERANCE = 5e-11;

    /** A piece ends when the longitude is this near that of its last instant. */
    private static final double ARRIVAL_RAD = 1e-11;

    /** The engine may change the speed by this share in a stride. */
    private static final double MAX_SPEED_SHARE = 0.02;

    /** The nodes of a stride resolve a peak of density whose standard deviation is the stride over this. */
    private static final double PEAKS_PER_STRIDE = 10;

    private static final double MAX_STRIDES_PER_DAY = 1000;
    private static final int SPARE_STRIDES_PER_PIECE = 40;

    /** What acts on the spacecraft, besides gravity. */
    public record Forces(double thrustN, double flowKgPerS, double dragAreaM2, Atmosphere atmosphere) {
        static final Forces NONE = new Forces(0, 0, 0, Atmosphere.VACUUM);
    }

    /** A piece is singular, or takes too many strides. */
    public static final class LostException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Stride stride = new Stride();
    private final Equinoctial frame;
    private final double[] elements;
    private final Forces forces;
    private final double startMjd2000;
    private final Cancellation cancellation;

    private double elapsedS;
    private double massKg;
    private double dragMps;
    private double shadowDepthM;
    private double lowestRadius = Double.POSITIVE_INFINITY;
    private int pieces;
    private int strides;

    /** The mass is all that the engine pushes. */
    public PoweredArc(State start, double startMjd2000, double massKg, Forces forces, Cancellation cancellation) {
        this.frame = Equinoctial.regularAt(start);
        this.elements = frame.elementsOf(start);
        this.startMjd2000 = startMjd2000;
        this.massKg = massKg;
        this.forces = forces;
        this.cancellation = cancellation;
    }

    /** The state after a coast of this length, or nothing if the arc is lost. */
    public static Optional<State> coast(State start, double seconds, Cancellation cancellation) {
        PoweredArc arc = new PoweredArc(start, 0, 1, Forces.NONE, cancellation);
        try {
            arc.coastTo(seconds);
            return Optional.of(arc.state());
        } catch (LostException e) {
            return Optional.empty();
        }
    }

    /** Times count from the start of the arc. */
    public void coastTo(double endS) {
        double energy = Equinoctial.energy(elements);
        for (double leftS = begin(endS); !arrived(leftS); ) {
            leftS -= step(endS, leftS, Double.POSITIVE_INFINITY, Push.NONE);
            Equinoctial.restoreEnergy(elements, energy);
        }
    }

    /** The direction is a unit vector in the radial, along-track, cross-track frame. */
    public void thrustTo(double endS, Vector3D direction) {
        Vector3D steering = frame.steering(direction);
        double leftS = begin(endS);
        if (arrived(leftS)) {
            return;
        }
        while (!arrived(leftS)) {
            Vector3D toSun = sunAt(endS - leftS);
            if (leftS > 0) {
                sound(Equinoctial.position(elements), toSun);
            }
            // The shadow of a round orbit is deepest opposite the Sun, so a stride ends there.
            double midnightRad = Equinoctial.longitudeToward(elements, toSun.negate()) - elements[LONGITUDE];
            Push push = new Push(
                    steering.scalarMultiply(forces.thrustN() / massKg * TIME_UNIT_S / SPEED_UNIT_MPS),
                    forces.flowKgPerS() / massKg * TIME_UNIT_S);
            double tookS = step(endS, leftS, MathUtils.normalizeAngle(midnightRad, Math.PI + 0.01), push);
            for (int node = 0; node < stride.size(); node++) {
                double afterS = stride.time(node) * TIME_UNIT_S;
                // The Sun's place is worked out afresh only for a node that may be the deepest.
                if (leftS > 0 && afterS < leftS && depthM(stride.position(node), toSun) > shadowDepthM) {
                    sound(stride.position(node), sunAt(endS - leftS + afterS));
                }
            }
            massKg -= forces.flowKgPerS() * tookS;
            leftS -= tookS;
        }
        sound(Equinoctial.position(elements), sunAt(endS));
    }

    public State state() {
        return frame.stateOf(elements);
    }

    public double dragMps() {
        return dragMps;
    }

    /** The deepest that the spacecraft has been in the Earth's shadow while it thrust. */
    public double shadowDepthM() {
        return shadowDepthM;
    }

    /** The least height above the equator's radius at any node so far. */
    public double lowestAltitudeKm() {
        return Earth.RADIUS_M * (lowestRadius - 1) / 1000;
    }

    /** Returns the length of the piece that ends then. */
    private double begin(double endS) {
        double seconds = Math.max(0, endS - elapsedS);
        elapsedS = Math.max(elapsedS, endS);
        pieces++;
        return seconds;
    }

    /** Judged by the longitude's rate at the pericentre of a low orbit, which is about a radian in a unit of time. */
    private static boolean arrived(double leftS) {
        return Math.abs(leftS) < ARRIVAL_RAD * TIME_UNIT_S;
    }

    /**
     * Takes a stride towards the end of a piece, and returns its seconds. The last ones are Newton's steps on the time
     * that is left, and may go backwards.
     */
    private double step(double endS, double leftS, double mostRad, Push push) {
        SinCos longitude = FastMath.sinCos(elements[LONGITUDE]);
        double p = elements[0];
        double w = 1 + elements[1] * longitude.cos() + elements[2] * longitude.sin();
        double wantedRad = leftS / TIME_UNIT_S * w * w / (p * Math.sqrt(p));
        double reachRad = reachRad(w, elements[2] * longitude.cos() - elements[1] * longitude.sin(), push);
        double spanRad = Math.max(-reachRad, Math.min(wantedRad, Math.min(reachRad, mostRad)));
        int size = Math.min(
                Collocation.MAX_NODES,
                2 + (int) ((Collocation.MAX_NODES - 1) * Math.sqrt(Math.abs(spanRad) / reachRad)));
        double tolerance = push.equals(Push.NONE) ? COAST_TOLERANCE : PULSE_TOLERANCE;
        for (count(endS); !stride.solve(elements, spanRad, size, push, tolerance); count(endS)) {
            spanRad /= 2;
        }
        for (int node = 0; node < size && stride.time(node) * TIME_UNIT_S < leftS; node++) {
            lowestRadius = Math.min(lowestRadius, stride.radius(node));
        }
        if (forces.dragAreaM2() > 0) {
            addDrag(endS - leftS, push);
        }
        double seconds = stride.advance(elements) * TIME_UNIT_S;
        elements[LONGITUDE] -= TWO_PI * Math.rint(elements[LONGITUDE] / TWO_PI);
        return seconds;
    }

    /** The longest stride: clear of the poles of 1/w, gentle in thrust, and fine enough for the air at the perigee. */
    private double reachRad(double w, double slopeOfW, Push push) {
        double p = elements[0];
        double eccentricity = Math.sqrt(elements[1] * elements[1] + elements[2] * elements[2]);
        double reachRad = Math.min(TWO_PI, w / (2 * Math.abs(slopeOfW) + Math.sqrt(eccentricity * w)));
        reachRad = Math.min(
                reachRad,
                MAX_SPEED_SHARE * w * w * w / (p * p * push.acceleration().getNorm()));
        if (forces.dragAreaM2() > 0) {
            double scaleM = leastScaleHeightM(Earth.RADIUS_M * (p / (1 + eccentricity) - 1));
            double peakRad = (1 + eccentricity) * Math.sqrt(scaleM / (Earth.RADIUS_M * p * eccentricity));
            reachRad = Math.min(reachRad, PEAKS_PER_STRIDE * peakRad);
        }
        return reachRad;
    }

    /** Less than the air's own, at any solar activity. */
    private static double leastScaleHeightM(double altitudeM) {
        return Math.max(2e3, (altitudeM - 50e3) / 10);
    }

    private void count(double endS) {
        cancellation.throwIfRequestedAt(strides++);
        if (strides > MAX_STRIDES_PER_DAY * (0.2 + endS / Earth.DAY_S) + SPARE_STRIDES_PER_PIECE * (double) pieces) {
            throw new LostException();
        }
    }

    private void addDrag(double fromS, Push push) {
        double sum = 0;
        for (int node = 0; node < stride.size(); node++) {
            double time = stride.time(node);
            double altitudeM = Math.max(0, Earth.RADIUS_M * (stride.radius(node) - 1));
            double density = forces.atmosphere().densityKgPerM3(altitudeM, epochAt(fromS + time * TIME_UNIT_S));
            sum += density * stride.speedSquared(node) * stride.duration(node) / (1 - push.burnRate() * time);
        }
        dragMps += sum * SPEED_UNIT_MPS * Earth.RADIUS_M * DRAG_COEFFICIENT * forces.dragAreaM2() / (2 * massKg);
    }

    private void sound(Vector3D position, Vector3D toSun) {
        shadowDepthM = Math.max(shadowDepthM, depthM(position, toSun));
    }

    private static double depthM(Vector3D position, Vector3D toSun) {
        return Sun.shadowDepthM(position.scalarMultiply(Earth.RADIUS_M), toSun);
    }

    private Vector3D sunAt(double seconds) {
        return frame.image(Sun.direction(epochAt(seconds)));
    }

    private double epochAt(double seconds) {
        return startMjd2000 + seconds / Earth.DAY_S;
    }
}
