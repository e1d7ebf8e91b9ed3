# The image of one service: docker build --build-arg SERVICE=planner-service .
FROM eclipse-temurin:17-jdk-noble AS build
WORKDIR /kessler
COPY . .
RUN ./mvnw -B -ntp -DskipTests -pl ephemeris-service,transfer-service,planner-service,validator-service -am package

FROM eclipse-temurin:17-jre-noble
ARG SERVICE
COPY --from=build /kessler/${SERVICE}/target/quarkus-app /app
USER 10001:10001
WORKDIR /tmp
ENTRYPOINT ["java", "-jar", "/app/quarkus-run.jar"]
