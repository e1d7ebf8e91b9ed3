package kessler.cli.compare;

import java.util.List;
import java.util.stream.DoubleStream;

/** What a comparison shows the distribution of. */
enum Measure {
    LAUNCHES("Launches", true),
    COST("Cost, MEUR", false),
    TIME("Wall time, s", false),
    DEBRIS("Debris per mission", true);

    final String title;
    final boolean whole;

    Measure(String title, boolean whole) {
        this.title = title;
        this.whole = whole;
    }

    Sample of(List<Trial> trials) {
        return new Sample(trials.stream().flatMapToDouble(trial -> switch (this) {
            case LAUNCHES -> DoubleStream.of(trial.launches());
            case COST -> DoubleStream.of(trial.costMeur());
            case TIME -> DoubleStream.of(trial.seconds());
            case DEBRIS -> trial.debrisPerMission().stream().mapToDouble(Integer::doubleValue);
        }));
    }
}
