package kessler.orbits;

import java.util.AbstractList;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A timeline seen as events, one for each segment. {@link Mission} is a released record and can gain no component, so
 * this view is also how it holds its timeline.
 */
final class TimelineEvents extends AbstractList<MissionEvent> {
    final Timeline timeline;

    TimelineEvents(Timeline timeline) {
        this.timeline = timeline;
    }

    @Override
    public MissionEvent get(int index) {
        Segment segment = timeline.segments().get(index);
        Segment before = timeline.segments().get(Math.max(0, index - 1));
        Segment stay = before.action() instanceof Segment.Stay ? before : segment;
        return new MissionEvent(
                segment.epochMjd2000(),
                segment.state(),
                segment.massKg(),
                segment.action() instanceof Segment.Burn burn ? burn.deltaVMps() : Vector3D.ZERO,
                stay.action() instanceof Segment.Stay ? stay.objectId() : MissionEvent.DEEP_SPACE);
    }

    @Override
    public int size() {
        return timeline.segments().size();
    }
}
