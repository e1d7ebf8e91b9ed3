package kessler.kit.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.resource.LoadableResource;
import org.flywaydb.core.internal.resource.classpath.ClassPathResource;
import org.jspecify.annotations.Nullable;

/**
 * The kit's migrations, {@code db/kit/V0.1.sql} onwards, and a service's own, {@code db/SERVICE/V1.sql} onwards. They
 * are found by their numbers, which spares start-up a scan of the class path.
 */
final class Migrations implements ResourceProvider {
    private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
    private final String service;

    Migrations(String service) {
        this.service = service;
    }

    void applyTo(HikariDataSource pool) {
        FluentConfiguration flyway = Flyway.configure(loader)
                .dataSource(pool)
                .resourceProvider(this)
                .javaMigrationClassProvider(List::of)
                .skipDefaultCallbacks(true)
                .placeholderReplacement(false)
                // A new migration of the kit's is numbered below those that the service has applied.
                .outOfOrder(true);
        if (pool.getSchema() != null) {
            flyway.schemas(pool.getSchema());
        }
        flyway.load().migrate();
    }

    @Override
    public @Nullable LoadableResource getResource(String name) {
        return null;
    }

    @Override
    public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
        return prefix.equals("V")
                ? Stream.concat(numbered("db/kit/V0."), numbered("db/" + service + "/V"))
                        .toList()
                : List.of();
    }

    private Stream<LoadableResource> numbered(String stem) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> stem + number + ".sql")
                .takeWhile(name -> loader.getResource(name) != null)
                .map(name -> new ClassPathResource(null, name, loader, UTF_8));
    }
}
