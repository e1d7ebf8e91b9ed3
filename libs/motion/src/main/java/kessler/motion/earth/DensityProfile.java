package kessler.motion.earth;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kessler.orbits.Earth;
import kessler.orbits.SolarMonth;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataProvidersManager;
import org.orekit.frames.Frame;
import org.orekit.frames.LazyLoadedEop;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.time.LazyLoadedTimeScales;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/** Density against altitude in one month: Orekit's NRLMSISE-00, averaged over a sphere round the Earth's centre. */
final class DensityProfile {
    /** Where the model is asked. A spline through the logarithms fills in the table. */
    private static final double[] ASKED_KM = {120, 140, 170, 220, 290, 380, 480, 590, 700, 820, 960, 1150, 1450, 2000};

    private static final double LOWEST_M = ASKED_KM[0] * 1000;
    private static final double SPACING_M = 10_000;
    private static final int ROWS = (int) ((ASKED_KM[ASKED_KM.length - 1] * 1000 - LOWEST_M) / SPACING_M) + 1;

    /** The corners of a cube, whose mean is the sphere's for harmonics up to degree 3. */
    private static final List<Vector3D> DIRECTIONS = cubeCorners();

    private static final TimeScale CLOCK =
            new LazyLoadedTimeScales(new LazyLoadedEop(new DataProvidersManager())).getTAI();

    /** A profile takes milliseconds, and every scenario of a process asks for much the same ones. */
    private static final Map<Conditions, DensityProfile> KNOWN = new ConcurrentHashMap<>();

    private static final int MAX_KNOWN = 4096;

    private final double[] logDensities = new double[ROWS];

    private DensityProfile(Conditions conditions) {
        NRLMSISE00 model = conditions.model();
        AbsoluteDate noon = conditions.noon();
        double[] asked = Arrays.stream(ASKED_KM)
                .map(altitudeKm -> Math.log(meanDensityKgPerM3(model, noon, altitudeKm * 1000, DIRECTIONS)))
                .toArray();
        UnivariateFunction spline = new SplineInterpolator().interpolate(ASKED_KM, asked);
        Arrays.setAll(logDensities, row -> spline.value((LOWEST_M + row * SPACING_M) / 1000));
    }

    static DensityProfile of(SolarMonth month) {
        if (KNOWN.size() > MAX_KNOWN) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(Conditions.of(month), DensityProfile::new);
    }

    /** Below the table this is the value at its foot. Above it, its last slope goes on. */
    double logDensityAt(double altitudeM) {
        double position = Math.max(0, (altitudeM - LOWEST_M) / SPACING_M);
        int row = Math.min((int) position, ROWS - 2);
        return logDensities[row] + (position - row) * (logDensities[row + 1] - logDensities[row]);
    }

    static double meanDensityKgPerM3(NRLMSISE00 model, AbsoluteDate date, double altitudeM, List<Vector3D> directions) {
        double sum = 0;
        for (Vector3D direction : directions) {
            sum += model.getDensity(date, direction.scalarMultiply(Earth.RADIUS_M + altitudeM), Frame.getRoot());
        }
        return sum / directions.size();
    }

    private static List<Vector3D> cubeCorners() {
        List<Vector3D> corners = new ArrayList<>();
        for (int corner = 0; corner < 8; corner++) {
            corners.add(new Vector3D((corner & 1) - 0.5, (corner >> 1 & 1) - 0.5, (corner >> 2) - 0.5).normalize());
        }
        return List.copyOf(corners);
    }

    /** All that a profile depends on. The indices are rounded, so that like months share one. */
    record Conditions(Month season, long f107Sfu, long ap) implements NRLMSISE00InputParameters {
        private static final int ANY_YEAR = 2001;
        private static final int MID_MONTH = 15;
        private static final int NOON = 12;
        private static final int AP_VALUES = 7;

        /** The range of monthly flux that the model was fitted to, with a little to spare. */
        private static final double LEAST_SFU = 50;

        private static final double MOST_SFU = 350;

        static Conditions of(SolarMonth month) {
            return new Conditions(
                    month.month().getMonth(),
                    Math.round(Math.max(LEAST_SFU, Math.min(MOST_SFU, month.f107Sfu()))),
                    Math.round(month.ap()));
        }

        /** The model at noon in Greenwich, in a frame whose x axis points there. */
        NRLMSISE00 model() {
            var earth = new OneAxisEllipsoid(Earth.RADIUS_M, Constants.WGS84_EARTH_FLATTENING, Frame.getRoot());
            return new NRLMSISE00(this, new NoonSun(), earth, CLOCK);
        }

        AbsoluteDate noon() {
            return new AbsoluteDate(ANY_YEAR, season.getValue(), MID_MONTH, NOON, 0, 0.0, CLOCK);
        }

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
            return f107Sfu;
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return f107Sfu;
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            double[] values = new double[AP_VALUES];
            Arrays.fill(values, (double) ap);
            return values;
        }
    }

    /** The model takes only the local time from the Sun's position; the season comes from the date. */
    private static final class NoonSun implements ExtendedPositionProvider {
        private static final Vector3D POSITION_M = new Vector3D(Constants.IAU_2012_ASTRONOMICAL_UNIT, 0, 0);

        @Override
        public Vector3D getPosition(AbsoluteDate date, Frame frame) {
            return POSITION_M;
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame frame) {
            return new FieldVector3D<>(date.getField(), POSITION_M);
        }
    }
}
