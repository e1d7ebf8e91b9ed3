package kessler.benchmarks.earth;

import java.util.List;
import java.util.stream.IntStream;
import kessler.motion.Atmosphere;
import kessler.orbits.Earth;
import kessler.orbits.State;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.AnalyticalSolarPositionProvider;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.FunctionalDetector;
import org.orekit.propagation.events.handlers.StopOnEvent;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.time.OffsetModel;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.PVCoordinates;

/**
 * Orekit's numerical propagator with the zonals J2 to J8, the Sun and the Moon. The servicer holds its orbit, so drag is
 * summed and not flown: from NRLMSISE-00 at each point of the path, in air that turns with the Earth.
 */
final class FullForces {
    static final double F107_SFU = 150;
    static final double AP = 15;

    /** EGM96's normalised zonal coefficients, from degree 0. */
    private static final double[] ZONALS = {
        1,
        0,
        -4.84165371736e-4,
        9.57254173792e-7,
        5.39873863789e-7,
        6.8532347563e-8,
        -1.49957994714e-7,
        9.0978937145e-8,
        4.9671166732e-8
    };

    private static final double DRAG_STEP_S = 611;
    private static final double FINE_M = 1e-4;
    private static final double COARSE_M = 3e-3;
    private static final double DOWN_M = 80_000;
    private static final LazyLoadedDataContext OREKIT = withLeapSeconds();
    private static final Frame INERTIAL = OREKIT.getFrames().getEME2000();
    private static final AbsoluteDate ORIGIN =
            new AbsoluteDate(2000, 1, 1, OREKIT.getTimeScales().getTAI());
    private static final ExtendedPositionProvider SUN = new AnalyticalSolarPositionProvider(OREKIT);

    private final NRLMSISE00 air = new NRLMSISE00(
            new SteadySun(),
            SUN,
            new OneAxisEllipsoid(
                    Earth.RADIUS_M, Constants.WGS84_EARTH_FLATTENING, new Frame(INERTIAL, new Spin(), "Earth")),
            OREKIT.getTimeScales().getTAI());
    private double dragNsPerM2;

    /** The drag's impulse so far, for each square metre. */
    double dragNsPerM2() {
        return dragNsPerM2;
    }

    /** The least distance from the Earth's centre within so many seconds, with no drag. */
    double lowestM(State start, double startMjd2000, double seconds) {
        NumericalPropagator propagator = propagator(start, startMjd2000, FINE_M);
        double[] lowestM = {Double.POSITIVE_INFINITY};
        propagator
                .getMultiplexer()
                .add(
                        1,
                        state -> lowestM[0] =
                                Math.min(lowestM[0], state.getPosition().getNorm()));
        propagator.propagate(date(startMjd2000).shiftedBy(seconds));
        return lowestM[0];
    }

    /** The days until drag has taken a body down to 80 km above the equator's radius. */
    double lifetimeDays(State start, double startMjd2000, double ballisticM2PerKg, double mostDays) {
        NumericalPropagator propagator = propagator(start, startMjd2000, COARSE_M);
        propagator.addForceModel(
                new DragForce(air, new IsotropicDrag(ballisticM2PerKg * SpacecraftState.DEFAULT_MASS, 1)));
        propagator.addEventDetector(new FunctionalDetector()
                .withFunction(state -> state.getPosition().getNorm() - Earth.RADIUS_M - DOWN_M)
                .withMaxCheck(120)
                .withThreshold(1)
                .withHandler(new StopOnEvent()));
        return propagator.propagate(date(startMjd2000 + mostDays)).getDate().durationFrom(date(startMjd2000))
                / Earth.DAY_S;
    }

    private static NumericalPropagator propagator(State start, double startMjd2000, double toleranceM) {
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 600, toleranceM, 1e-12), new FrameAlignedProvider(INERTIAL));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        double[][] cosines = IntStream.range(0, ZONALS.length)
                .mapToObj(degree -> new double[] {ZONALS[degree]})
                .toArray(double[][]::new);
        propagator.addForceModel(new HolmesFeatherstoneAttractionModel(
                INERTIAL,
                GravityFieldFactory.getNormalizedProvider(
                        Earth.RADIUS_M,
                        Earth.MU_M3_PER_S2,
                        TideSystem.UNKNOWN,
                        cosines,
                        new double[ZONALS.length][1])));
        propagator.addForceModel(new ThirdBodyAttraction(SUN, "Sun", Constants.JPL_SSD_SUN_GM));
        propagator.addForceModel(new ThirdBodyAttraction(new Moon(), "Moon", Constants.JPL_SSD_MOON_GM));
        propagator.setInitialState(new SpacecraftState(new CartesianOrbit(
                new PVCoordinates(start.positionM(), start.velocityMps()),
                INERTIAL,
                date(startMjd2000),
                Earth.MU_M3_PER_S2)));
        return propagator;
    }

    State coast(State start, double startMjd2000, double endMjd2000) {
        NumericalPropagator propagator = propagator(start, startMjd2000, FINE_M);
        AbsoluteDate[] last = {date(startMjd2000)};
        double stepS = Math.max(1, Math.min(DRAG_STEP_S, Math.abs(endMjd2000 - startMjd2000) * Earth.DAY_S / 100));
        propagator.getMultiplexer().add(stepS, state -> {
            Vector3D windMps = state.getPVCoordinates()
                    .getVelocity()
                    .subtract(air.getVelocity(state.getDate(), state.getPosition(), INERTIAL));
            dragNsPerM2 += air.getDensity(state.getDate(), state.getPosition(), INERTIAL)
                    * windMps.getNormSq()
                    / 2
                    * Atmosphere.DRAG_COEFFICIENT
                    * state.getDate().durationFrom(last[0]);
            last[0] = state.getDate();
        });

        PVCoordinates end = propagator.propagate(date(endMjd2000)).getPVCoordinates();
        return new State(end.getPosition(), end.getVelocity());
    }

    /** The Sun's formula asks for UTC, of which dates after the last leap second need only that one. */
    private static LazyLoadedDataContext withLeapSeconds() {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        context.getTimeScales()
                .addUTCTAIOffsetsLoader(() -> List.of(new OffsetModel(new DateComponents(2017, 1, 1), 37)));
        return context;
    }

    private static AbsoluteDate date(double epochMjd2000) {
        return ORIGIN.shiftedBy(epochMjd2000 * Earth.DAY_S);
    }

    /** The Earth turns with the mean sidereal time. */
    private static final class Spin implements TransformProvider {
        @Override
        public Transform getTransform(AbsoluteDate date) {
            double angleRad =
                    Math.toRadians(99.968) + Constants.WGS84_EARTH_ANGULAR_VELOCITY * date.durationFrom(ORIGIN);
            return new Transform(
                    date,
                    new Rotation(Vector3D.PLUS_K, angleRad, RotationConvention.FRAME_TRANSFORM),
                    new Vector3D(Constants.WGS84_EARTH_ANGULAR_VELOCITY, Vector3D.PLUS_K));
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
            return new FieldTransform<>(date.getField(), getTransform(date.toAbsoluteDate()));
        }
    }

    /** The leading terms of the Moon's longitude, latitude and distance. Orekit's own Moon needs a data file. */
    private static final class Moon implements ExtendedPositionProvider {
        @Override
        public Vector3D getPosition(AbsoluteDate date, Frame frame) {
            double days = date.durationFrom(ORIGIN) / Earth.DAY_S - 0.5;
            double anomalyRad = Math.toRadians(134.963 + 13.064993 * days);
            double longitudeRad = Math.toRadians(218.316 + 13.176396 * days + 6.289 * Math.sin(anomalyRad));
            double latitudeRad = Math.toRadians(5.128 * Math.sin(Math.toRadians(93.272 + 13.229350 * days)));
            return new Rotation(Vector3D.PLUS_I, Math.toRadians(23.439), RotationConvention.VECTOR_OPERATOR)
                    .applyTo(new Vector3D(longitudeRad, latitudeRad)
                            .scalarMultiply(385_001e3 - 20_905e3 * Math.cos(anomalyRad)));
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame frame) {
            return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), frame));
        }
    }

    private static final class SteadySun implements NRLMSISE00InputParameters {
        private static final long serialVersionUID = 1;

        @Override
        public AbsoluteDate getMinDate() {
            return AbsoluteDate.PAST_INFINITY;
        }

        @Override
        public AbsoluteDate getMaxDate() {
            return AbsoluteDate.FUTURE_INFINITY;
        }

        @Override
        public double getDailyFlux(AbsoluteDate date) {
            return F107_SFU;
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return F107_SFU;
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            return new double[] {AP, AP, AP, AP, AP, AP, AP};
        }
    }
}
