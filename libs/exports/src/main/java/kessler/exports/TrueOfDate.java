package kessler.exports;

import java.util.function.UnaryOperator;
import kessler.orbits.Earth;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/**
 * Turns the model's axes into those of the true equator and equinox of date. The model's z axis is that equator's pole.
 * Real catalogues count their nodes from the mean equinox (TEME), up to 18 arcseconds away; invented ones need no turn.
 */
record TrueOfDate(boolean real) {
    private static final LazyLoadedDataContext OREKIT = new LazyLoadedDataContext();
    private static final Frame TEME = OREKIT.getFrames().getTEME();

    /** The minute between UTC and this scale moves the equinox by under a millimetre at the spacecraft. */
    private static final TimeScale CLOCK = OREKIT.getTimeScales().getTT();

    UnaryOperator<Vector3D> at(double epochMjd2000) {
        if (!real) {
            return UnaryOperator.identity();
        }
        AbsoluteDate date = new AbsoluteDate(2000, 1, 1, CLOCK).shiftedBy(epochMjd2000 * Earth.DAY_S);
        return TEME.getStaticTransformTo(TEME.getParent(), date)::transformVector;
    }
}
