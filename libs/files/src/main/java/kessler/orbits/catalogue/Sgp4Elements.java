package kessler.orbits.catalogue;

import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.data.DataProvidersManager;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.frames.LazyLoadedEop;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.analytical.tle.SGP4;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEConstants;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.LazyLoadedTimeScales;
import org.orekit.time.TimeScale;

/**
 * Turns SGP4 mean elements into those of a debris.
 *
 * <p>A plan turns on where each node will be. SGP4's node rate has terms in J2² and J4 that the debris' formula lacks,
 * worth a degree a year or more. So the semi-major axis is chosen to make the two rates equal, which moves it from
 * SGP4's own mean axis by about as much as the osculating axis swings in one orbit. The other elements are kept, and
 * SGP4's axis and decay go into the object's properties, for the earth model.
 */
final class Sgp4Elements {
    /** Kessler's days all have 86,400 s, as those of TAI do. Reading UTC labels on it needs no table of leap seconds. */
    static final TimeScale CLOCK = new LazyLoadedTimeScales(new LazyLoadedEop(new DataProvidersManager())).getTAI();

    private static final AbsoluteDate MJD2000_ORIGIN = new AbsoluteDate(2000, 1, 1, CLOCK);
    private static final double DEEP_SPACE_PERIOD_S = 225 * 60;
    private static final int SGP4_XP = 4;

    /** The node rate goes as the semi-major axis to minus this power. */
    private static final double RATE_POWER = 3.5;

    private Sgp4Elements() {}

    static AbsoluteDate dateOf(double epochMjd2000) {
        return MJD2000_ORIGIN.shiftedBy(epochMjd2000 * Earth.DAY_S);
    }

    /** The elements of a TLE, or the reason why the model cannot follow its object. */
    static ElementSet of(TLE tle, String name, int line, Collector collector) {
        int id = tle.getSatelliteNumber();
        if (!(tle.getMeanMotion() > 0
                && tle.getE() >= 0
                && tle.getE() < 1
                && tle.getI() <= Math.PI
                && tle.getI() >= 0)) {
            throw collector.error(
                    line,
                    "this is no closed orbit. It needs a mean motion above 0, an eccentricity from 0 to"
                            + " below 1 and an inclination from 0 to 180 degrees");
        }
        double epochMjd2000 = epochMjd2000(tle);
        if (tle.getEphemerisType() == SGP4_XP) {
            return ElementSet.unread(id, name, "its elements are for SGP4-XP, not SGP4");
        }
        if (2 * Math.PI / tle.getMeanMotion() >= DEEP_SPACE_PERIOD_S) {
            return ElementSet.gone(
                    id,
                    name,
                    epochMjd2000,
                    "its period is 225 minutes or more, where the Sun and Moon steer the orbit");
        }
        if (tle.computeSemiMajorAxis() * (1 - tle.getE()) <= Earth.RADIUS_M) {
            return ElementSet.gone(id, name, epochMjd2000, "its perigee is inside the Earth");
        }
        try {
            Theory theory = new Theory(tle);
            return ElementSet.of(new Debris(id, name, theory.elements()), theory.properties());
        } catch (OrekitException e) {
            return ElementSet.gone(id, name, epochMjd2000, "SGP4 refuses its elements: " + e.getMessage());
        }
    }

    private static double epochMjd2000(TLE tle) {
        return tle.getDate().durationFrom(MJD2000_ORIGIN) / Earth.DAY_S;
    }

    /** Orekit shows SGP4's mean axis and secular rates only to a subclass. Neither depends on the frame. */
    private static final class Theory extends SGP4 {
        Theory(TLE tle) {
            super(tle, new FrameAlignedProvider(Frame.getRoot()), Propagator.DEFAULT_MASS, Frame.getRoot());
        }

        Elements elements() {
            double meanAxisM = meanAxisM();
            double rateRatio = withAxis(meanAxisM).nodeRateRadPerS() / (xnodot / 60);
            return withAxis(meanAxisM * Math.pow(rateRatio, 1 / RATE_POWER));
        }

        /** The decay is the one that SGP4 itself flies, by B*. A set with no B* may still give the mean motion's rate. */
        DebrisProperties properties() {
            DebrisProperties properties = DebrisProperties.NONE.with(Quantity.SGP4_AXIS_M, meanAxisM());
            double sharePerS =
                    c1 > 0 ? 2 * c1 / 60 : 2 * tle.getMeanMotionFirstDerivative() / (3 * tle.getMeanMotion());
            double sharePerDay = Math.min(1, sharePerS * Earth.DAY_S);
            return sharePerDay > 0 ? properties.with(Quantity.DECAY_M_PER_DAY, sharePerDay * meanAxisM()) : properties;
        }

        private double meanAxisM() {
            return a0dp * TLEConstants.EARTH_RADIUS * 1000;
        }

        private Elements withAxis(double axisM) {
            return new Elements(
                    epochMjd2000(tle),
                    axisM,
                    tle.getE(),
                    tle.getI(),
                    tle.getRaan(),
                    tle.getPerigeeArgument(),
                    tle.getMeanAnomaly());
        }
    }
}
