package kessler.distribution;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * What a library says of itself in Maven's repository, or leaves to its parents to say.
 *
 * @param authors its organisation, or else its developers
 */
record Pom(String url, List<String> licences, List<String> authors) {
    private static final XmlMapper XML = new XmlMapper();

    static Pom read(Path repository, Path versionDirectory) throws IOException {
        String name = artifactOf(versionDirectory) + "-" + versionDirectory.getFileName() + ".pom";
        JsonNode project = XML.readTree(versionDirectory.resolve(name).toFile());
        JsonNode parent = project.path("parent");
        Pom inherited = parent.isMissingNode()
                ? new Pom("", List.of(), List.of())
                : read(
                        repository,
                        repository.resolve(Path.of(
                                parent.path("groupId").asText().replace('.', '/'),
                                parent.path("artifactId").asText(),
                                parent.path("version").asText())));
        String url = Stream.of(
                        project.path("url").asText(), project.at("/scm/url").asText(), inherited.url)
                .filter(given -> given.startsWith("http") && !given.contains("${"))
                .findFirst()
                .orElse("");
        return new Pom(
                url,
                first(names(project.at("/licenses/license")), inherited.licences),
                first(
                        names(project.path("organization")),
                        first(names(project.at("/developers/developer")), inherited.authors)));
    }

    static Path artifactOf(Path versionDirectory) {
        return versionDirectory.getName(versionDirectory.getNameCount() - 2);
    }

    /** An element that is repeated reads as an array. */
    private static List<String> names(JsonNode elements) {
        return (elements.isArray() ? StreamSupport.stream(elements.spliterator(), false) : Stream.of(elements))
                .map(element -> element.path("name").asText().strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static List<String> first(List<String> own, List<String> otherwise) {
        return own.isEmpty() ? otherwise : own;
    }
}
