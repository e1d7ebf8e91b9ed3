package kessler.ephemeris;

import java.util.LinkedHashSet;
import java.util.Set;
import kessler.kit.http.ApiError;
import kessler.kit.http.Inputs;
import org.jspecify.annotations.Nullable;

/** A list of ids in a query. */
final class DebrisIds {
    static final String FORM = "Ids, with commas between them";

    private DebrisIds() {}

    static Set<Integer> parse(String parameter, @Nullable String list) {
        Set<Integer> ids = new LinkedHashSet<>();
        for (String item : Inputs.items(list)) {
            try {
                ids.add(Integer.parseInt(item));
            } catch (NumberFormatException e) {
                throw ApiError.unprocessable(
                        parameter + " holds \"" + item + "\". Write whole numbers, with commas between them");
            }
        }
        return ids;
    }
}
