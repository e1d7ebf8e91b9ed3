package kessler.scoring;

import java.util.List;

/**
 * One object's part of a timeline. Any of its lists may be empty.
 *
 * @param approach the launch or the transfer that leads to the object
 * @param afterTow the step that follows the stay and the tow
 * @param afterHandover the step that follows the hand-over too
 */
record Call(List<Step> approach, Step stay, List<Step> tow, Step afterTow, Step afterHandover) {
    int objectId() {
        return stay.objectId();
    }

    Step first() {
        return approach.isEmpty() ? stay : approach.get(0);
    }
}
