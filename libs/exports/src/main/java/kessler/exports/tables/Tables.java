package kessler.exports.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kessler.messages.view.CampaignView;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import org.jspecify.annotations.Nullable;

/** The tables of a campaign, or of all the campaigns of a sweep, and the files that hold them. */
public final class Tables {
    public static final String WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final @Nullable RuleKey<?> swept;

    private Tables(@Nullable RuleKey<?> swept) {
        this.swept = swept;
    }

    /**
     * Those of one campaign.
     *
     * @param renamed the names that its mission files really have, where they are not the campaign's
     */
    public static Tables of(CampaignView campaign, Rules rules, Map<String, String> renamed) {
        Tables one = new Tables(null);
        new CampaignTables(Optional.of(campaign), rules, renamed)
                .all()
                .forEach(table -> one.tables.put(table.name(), table));
        return one;
    }

    /** Those of a sweep, with no rows until its plans are {@link #add added}. */
    public static Tables ofSweep(RuleKey<?> key) {
        return new Tables(key);
    }

    /**
     * Puts one plan's rows under those so far, each led by its value of the swept rule. The summary has a row even for
     * a plan with no campaign.
     */
    public void add(Rules rules, String state, Optional<CampaignView> campaign) {
        RuleKey<?> key = Objects.requireNonNull(swept);
        CampaignTables plan = new CampaignTables(campaign, rules, Map.of());
        Map<String, Table> before = Map.copyOf(tables);
        for (Table table : plan.all()) {
            boolean summary = table.name().equals(Workbook.SUMMARY);
            int rows = summary ? 1 : table.rows();
            List<Table.Column> columns = new ArrayList<>();
            columns.add(
                    repeated(key.name() + (key.kind() == RuleKey.Kind.EPOCH ? "_utc" : ""), plan.valueOf(key), rows));
            if (summary) {
                columns.add(repeated("state", state, rows));
            }
            for (Table.Column column : table.columns()) {
                columns.add(table.rows() < rows ? repeated(column.name(), null, rows) : column);
            }
            tables.put(table.name(), under(before, new Table(table.name(), table.title(), columns)));
        }
    }

    private static Table.Column repeated(String name, @Nullable Object cell, int rows) {
        return new Table.Column(name, false, Collections.nCopies(rows, cell));
    }

    /** A total over the campaigns of a sweep would mean nothing, so no column keeps its own. */
    private static Table under(Map<String, Table> before, Table added) {
        Table above = before.get(added.name());
        List<Table.Column> columns = new ArrayList<>();
        for (Table.Column column : added.columns()) {
            List<@Nullable Object> cells = new ArrayList<>(
                    above == null
                            ? List.of()
                            : above.columns().get(columns.size()).cells());
            for (Object cell : column.cells()) {
                Table summed = cell instanceof Cell.Total total ? before.get(total.table()) : null;
                cells.add(summed != null && cell instanceof Cell.Total total ? total.shifted(summed.rows()) : cell);
            }
            columns.add(new Table.Column(column.name(), false, cells));
        }
        return new Table(added.name(), added.title(), columns);
    }

    /** One file: the workbook, or a table as CSV. It is written when its content is asked for. */
    public record File(String name, String mediaType, Supplier<byte[]> content) {}

    public File workbook() {
        return new File(stem() + ".xlsx", WORKBOOK_TYPE, () -> Workbook.write(tables, swept == null));
    }

    public List<File> csv() {
        return tables.values().stream()
                .map(table -> new File(
                        stem() + "-" + table.name() + ".csv",
                        "text/csv; charset=UTF-8",
                        () -> table.csv().getBytes(UTF_8)))
                .toList();
    }

    public List<File> files() {
        return Stream.concat(Stream.of(workbook()), csv().stream()).toList();
    }

    private String stem() {
        return swept == null ? "campaign" : "sweep";
    }
}
