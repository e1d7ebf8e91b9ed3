package kessler.scoring;

/** The numbers of the checks on a timeline, T1 to T32. */
final class TimelineCheck {
    static final String SERIES = "T";

    static final int SIZE = 1;
    static final int FORMAT = 2;
    static final int OBJECT = 3;
    static final int PHASES = 4;
    static final int DURATION = 5;
    static final int WINDOW = 6;
    static final int STAY = 7;
    static final int LEG_DAYS = 8;
    static final int ENGINE = 9;
    static final int BURNS = 10;
    static final int TRAIN = 11;
    static final int DUTY = 12;
    static final int SHADOW = 13;
    static final int LOAD = 14;
    static final int MASS = 15;
    static final int TOWED_MASS = 16;
    static final int MAKE_UP = 17;
    static final int MARGIN = 18;
    static final int RENDEZVOUS = 19;
    static final int JOIN = 20;
    static final int LEG_MISSES = 21;
    static final int START = 22;
    static final int FLOOR = 23;
    static final int TOW = 24;
    static final int DISPOSAL = 25;
    static final int KIT = 26;
    static final int DESCENT = 27;
    static final int TARGET = 28;
    static final int LAUNCH_MASS = 29;
    static final int LIFE = 30;
    static final int LAUNCH_DATE = 31;
    static final int AIR = 32;

    private TimelineCheck() {}

    static String name(int check) {
        return SERIES + check;
    }
}
