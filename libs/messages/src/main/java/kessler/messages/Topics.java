package kessler.messages;

import java.util.List;

/** The topics, by their names without a deployment's prefix, and what each carries. */
public final class Topics {
    public static final String DEBRIS_STATES = "debris-states";
    public static final String SEARCH_TASKS = "search-tasks";
    public static final String SEARCH_RESULTS = "search-results";
    public static final String LEG_REQUESTS = "leg-requests";
    public static final String LEG_RESULTS = "leg-results";
    public static final String CAMPAIGNS = "campaigns";
    public static final String SCORES = "scores";
    public static final String CANCELLATIONS = "cancellations";
    public static final String WORKERS = "workers";
    public static final String DEAD_LETTERS = "dead-letters";

    public static final List<Topic> ALL = List.of(
            new Topic(DEBRIS_STATES, CatalogueNews.class, 1, true),
            new Topic(SEARCH_TASKS, Task.SearchRequest.class, 8, false),
            new Topic(SEARCH_RESULTS, TaskResult.SearchReply.class, 1, false),
            new Topic(LEG_REQUESTS, Task.TransferRequest.class, 32, false),
            new Topic(LEG_RESULTS, TaskResult.TransferReply.class, 1, false),
            new Topic(CAMPAIGNS, CampaignPart.class, 4, false),
            new Topic(SCORES, CampaignScore.class, 1, false),
            new Topic(CANCELLATIONS, Cancellation.class, 1, false),
            new Topic(WORKERS, WorkerStatus.class, 1, false),
            new Topic(DEAD_LETTERS, DeadLetter.class, 1, false));

    private Topics() {}

    /**
     * A topic as it is created.
     *
     * @param partitions the most processes that can share its records
     * @param compacted whether the last record of each key is kept for ever
     */
    public record Topic(String name, Class<? extends Message> type, int partitions, boolean compacted) {}
}
