# The image of one service: docker build --build-arg SERVICE=planner-service .
FROM eclipse-temurin:17-jdk-noble AS build
WORKDIR /kessler
COPY . .
RUN ./mvnw -B -ntp -DskipTests -Dkessler.compression=0 -pl cli/distribution -am package

FROM eclipse-temurin:17-jre-noble
ARG SERVICE
COPY --from=build /kessler/${SERVICE}/target/quarkus-app /app
COPY --from=build /kessler/cli/distribution/target/THIRD-PARTY-NOTICES.txt /app/
USER 10001:10001
WORKDIR /tmp
ENTRYPOINT ["java", "-jar", "/app/quarkus-run.jar"]
