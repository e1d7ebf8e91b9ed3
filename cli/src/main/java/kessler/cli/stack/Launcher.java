package kessler.cli.stack;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts the members of one stack, each as a JVM of its own. */
final class Launcher {
    private final Installation installation;
    private final Path directory;
    private final Lifetime lifetime;
    private final ClassData classData;

    Launcher(Installation installation, Path directory, Lifetime lifetime, ClassData classData) {
        this.installation = installation;
        this.directory = directory;
        this.lifetime = lifetime;
        this.classData = classData;
    }

    Logs logs(Member member) {
        return new Logs(directory, member);
    }

    /** The member with its new process. */
    Member start(Member member, Roster roster) throws IOException {
        String mark = Mark.next();
        Files.createDirectories(directory.resolve("tmp"));
        ProcessBuilder builder = new ProcessBuilder(command(member, roster, mark))
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(logs(member).newOutput().toFile()));
        configure(builder.environment(), member, roster);
        return new Member(
                member.part(),
                member.number(),
                member.port(),
                builder.start().pid(),
                mark,
                Settings.current().digests(member.part(), mark));
    }

    private List<String> command(Member member, Roster roster, String mark) {
        List<String> command = new ArrayList<>();
        // A session of its own also keeps off a SIGTERM that is sent to the command's whole process group.
        Stream.of("/usr/bin/setsid", "/bin/setsid")
                .filter(program -> Files.isExecutable(Path.of(program)))
                .findFirst()
                .ifPresent(command::add);
        command.addAll(List.of("/bin/sh", "-c", lifetime.script(), "kessler-" + member.name()));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(mark, Mark.SCOPE_OPTION));
        command.add("-Djava.io.tmpdir=" + directory.resolve("tmp"));
        command.addAll(classData.javaOptions(installation, directory, member.part()));
        command.addAll(logs(member).javaOptions());
        command.addAll(member.part().javaOptions(System.getenv()));
        command.addAll(List.of("-jar", installation.jar(member.part()).toString()));
        if (member.part() == Part.BROKER) {
            command.add(directory.resolve("kafka").toString());
            command.add(Integer.toString(member.port()));
            command.add(Integer.toString(roster.controllerPort()));
        }
        return command;
    }

    private void configure(Map<String, String> environment, Member member, Roster roster) {
        // Settings meant for other programs must not move the stack off loopback or on to another broker.
        environment.keySet().removeIf(name -> name.startsWith("QUARKUS_HTTP_") || name.startsWith("KAFKA_"));
        if (lifetime == Lifetime.THIS_COMMAND) {
            environment.keySet().removeIf(name -> name.matches("KESSLER_(API_TOKEN|DATABASE|KAFKA_).*"));
        }
        environment.put("KESSLER_HOST", Ports.HOST);
        environment.put("KESSLER_PORT", Integer.toString(member.port()));
        environment.put("KESSLER_KAFKA", roster.first(Part.BROKER).address());
        environment.put("KESSLER_DATA_DIR", directory.resolve("data").toString());
        environment.put(
                "KESSLER_PLANNER_EPHEMERIS_URL", roster.first(Part.EPHEMERIS).address());
        environment.put(
                "KESSLER_PLANNER_VALIDATOR_URL", roster.first(Part.VALIDATOR).address());
        if (roster.shape().workerThreads() > 0) {
            String threads = Integer.toString(roster.shape().workerThreads());
            environment.put("KESSLER_TRANSFER_THREADS", threads);
            environment.put("KESSLER_PLANNER_SEARCH_THREADS", threads);
        }
    }
}
