package kessler.cli.stack;

/**
 * What a stack is to consist of.
 *
 * @param workerThreads the threads of each transfer worker and planner; 0 for one a core
 * @param port where the first planner listens if it is free; 0 for any
 */
record Shape(int transferWorkers, int planners, int workerThreads, int port) {
    static final Shape ONE_OF_EACH = new Shape(1, 1, 0, 0);

    int count(Part part) {
        return switch (part) {
            case TRANSFER -> transferWorkers;
            case PLANNER -> planners;
            case BROKER, EPHEMERIS, VALIDATOR -> 1;
        };
    }
}
