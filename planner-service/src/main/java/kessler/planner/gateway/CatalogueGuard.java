package kessler.planner.gateway;

import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonArray;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kessler.kit.http.ApiError;
import kessler.kit.http.Refusals;
import kessler.planner.store.CatalogueHolds;
import kessler.planner.store.CatalogueHolds.Purpose;
import kessler.planner.store.Plans;

/** Refuses to delete a catalogue that a plan or a contest uses. The ephemeris service knows of neither. */
record CatalogueGuard(Plans plans, CatalogueHolds holds, Upstream validator) {
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{32}");
    private static final int IDS_SHOWN = 5;

    void beforeDeletion(RoutingContext context) {
        Matcher named = HASH.matcher(context.normalizedPath());
        if (!named.find()) {
            context.next();
            return;
        }
        String hash = named.group();
        hold(hash, Purpose.DELETE, context)
                .compose(none -> stored(context, () -> plans.using(hash)))
                .compose(ids -> unusedBy("plan", ids, "Delete each with DELETE /plans/{id}/data first"))
                .compose(none -> contestsUsing(hash, context))
                .compose(ids -> unusedBy("contest", ids, "It is kept for as long as they are"))
                .onComplete(checked -> proceed(context, checked));
    }

    /** The contest's body is passed on unread, so it may name any catalogue. */
    void beforeContest(RoutingContext context) {
        hold(CatalogueHolds.ANY, Purpose.USE, context).onComplete(held -> proceed(context, held));
    }

    /** Until the request is answered. If its client leaves first, the other service may still be at work: the hold lapses. */
    private Future<Void> hold(String catalogue, Purpose purpose, RoutingContext context) {
        context.request().pause();
        return stored(context, () -> holds.take(catalogue, purpose))
                .onSuccess(hold -> context.addHeadersEndHandler(answered ->
                        context.vertx().executeBlocking(Executors.callable(() -> holds.release(hold)), false)))
                .mapEmpty();
    }

    private void proceed(RoutingContext context, AsyncResult<?> checked) {
        if (checked.succeeded()) {
            context.next();
        } else {
            Refusals.send(context, checked.cause() instanceof ApiError refusal ? refusal : validator.unavailable());
        }
    }

    private static <T> Future<T> stored(RoutingContext context, Callable<T> call) {
        return context.vertx()
                .executeBlocking(call, false)
                .recover(failure -> Future.failedFuture(
                        failure instanceof ApiError
                                ? failure
                                : ApiError.unavailable(
                                        "the database does not answer. Send the request again in a moment")));
    }

    private Future<List<String>> contestsUsing(String hash, RoutingContext context) {
        return validator
                .open(context.request(), "/contests")
                .compose(request -> request.setMethod(HttpMethod.GET)
                        .setURI("/contests")
                        .putHeader("Accept", "application/json")
                        .send()
                        .compose(answer -> answer.body().map(body -> idsUsing(hash, body))));
    }

    /** Fails on any answer but a list, since a refusal does not show that there are no contests. */
    private static List<String> idsUsing(String hash, Buffer body) {
        JsonArray contests = body.toJsonArray();
        return IntStream.range(0, contests.size())
                .mapToObj(contests::getJsonObject)
                .filter(contest -> hash.equals(contest.getString("catalogue")))
                .map(contest -> contest.getString("id"))
                .toList();
    }

    private static Future<Void> unusedBy(String user, List<String> ids, String cure) {
        if (ids.isEmpty()) {
            return Future.succeededFuture();
        }
        String shown = String.join(", ", ids.subList(0, Math.min(ids.size(), IDS_SHOWN)));
        return Future.failedFuture(
                ApiError.conflict("the catalogue is used by " + ids.size() + " " + user + (ids.size() > 1 ? "s" : "")
                                + ": " + shown + (ids.size() > IDS_SHOWN ? ", …" : "") + ". " + cure)
                        .with(user + "s", ids)
                        .ofKind("catalogue-in-use", Map.of("user", user, "count", ids.size())));
    }
}
