# Kessler as a team's service. docs/operations.md says how to set the two secrets, and how to scale.
name: kessler

# A variable with no value here is passed on from the shell or .env, if it is set there.
x-environment: &environment
  KESSLER_HOST: 0.0.0.0
  KESSLER_KAFKA: ${KESSLER_KAFKA:-kafka:9092}
  KESSLER_KAFKA_CONFIG:
  KESSLER_KAFKA_PREFIX:
  KESSLER_REPLICATION:
  KESSLER_REQUESTS_PER_SECOND:
  KESSLER_MAX_UPLOAD_MB:
  KESSLER_LOG_LEVEL:
  KESSLER_API_TOKEN: ${KESSLER_API_TOKEN:?set KESSLER_API_TOKEN to a long random secret, which every write must carry}

x-database: &database
  KESSLER_DATABASE_URL: jdbc:postgresql://postgres:5432/kessler
  KESSLER_DATABASE_USER: kessler
  KESSLER_DATABASE_PASSWORD: &password ${KESSLER_DATABASE_PASSWORD:?set KESSLER_DATABASE_PASSWORD to a long random secret}

x-container: &container
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: json-file
    options: {max-size: 10m, max-file: "4"}

x-service: &service
  <<: *container
  user: "10001:10001"
  # The properties and certificates of a managed Kafka. The default is an empty volume.
  volumes: ["${KESSLER_KAFKA_FILES:-kafka-files}:/etc/kessler/kafka:ro"]
  depends_on:
    kafka: {condition: service_healthy}
    postgres: {condition: service_healthy}
  healthcheck:
    # Bash alone, so that the image needs no HTTP client.
    test:
      - CMD
      - bash
      - -c
      - >-
        exec 3<>/dev/tcp/127.0.0.1/$$KESSLER_PORT &&
        printf 'GET /q/health/ready HTTP/1.0\r\nHost: localhost\r\n\r\n' >&3 &&
        head -n 1 <&3 | grep -q ' 200 '
    interval: 10s
    timeout: 5s
    retries: 3
    start_period: 90s

x-planner: &planner
  <<: *service
  build: {context: ., args: {SERVICE: planner-service}}
  environment:
    <<: [*environment, *database]
    KESSLER_PORT: "8080"
    KESSLER_ALLOWED_HOSTS: planner-service,${KESSLER_PUBLIC_HOSTS:-localhost}
    KESSLER_BEHIND_PROXY:
    KESSLER_PLANNER_SEARCH_THREADS:
    KESSLER_PLANNER_MAX_RUNNING:
    KESSLER_PLANNER_MAX_QUEUED:
    KESSLER_PLANNER_MAX_TIME:
    KESSLER_PLANNER_EPHEMERIS_URL: http://ephemeris-service:8081
    KESSLER_PLANNER_VALIDATOR_URL: http://validator-service:8083
    JDK_JAVA_OPTIONS: -Xmx${KESSLER_PLANNER_HEAP:-2300m} -XX:+UseSerialGC -XX:MaxNewSize=256m -XX:+UseTransparentHugePages --add-modules=jdk.incubator.vector

services:
  kafka:
    <<: *container
    image: apache/kafka:4.1.2
    user: appuser
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://kafka:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_RETENTION_HOURS: "24"
      KAFKA_LOG_RETENTION_BYTES: "268435456"
      # Kafka deletes and compacts only whole segments that it has closed.
      KAFKA_LOG_SEGMENT_BYTES: "67108864"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:9092"]
      interval: 15s
      timeout: 15s
      retries: 5
      start_period: 60s

  postgres:
    <<: *container
    image: postgres:17-trixie
    user: postgres
    environment:
      POSTGRES_DB: kessler
      POSTGRES_USER: kessler
      POSTGRES_PASSWORD: *password
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=kessler]
      interval: 5s
      timeout: 5s
      retries: 5
      start_period: 30s

  ephemeris-service:
    <<: *service
    build: {context: ., args: {SERVICE: ephemeris-service}}
    environment:
      <<: [*environment, *database]
      KESSLER_PORT: "8081"
      KESSLER_ALLOWED_HOSTS: ephemeris-service
      KESSLER_BEHIND_PROXY: "true"
      KESSLER_MAX_OBJECTS:
      KESSLER_EPHEMERIS_MAX_STORED_OBJECTS:
      JDK_JAVA_OPTIONS: -Xmx${KESSLER_EPHEMERIS_HEAP:-1g}

  transfer-service:
    <<: *service
    build: {context: ., args: {SERVICE: transfer-service}}
    depends_on:
      kafka: {condition: service_healthy}
    environment:
      <<: *environment
      KESSLER_PORT: "8082"
      KESSLER_ALLOWED_HOSTS: transfer-service
      KESSLER_TRANSFER_THREADS:
      JDK_JAVA_OPTIONS: -Xmx${KESSLER_TRANSFER_HEAP:-384m}

  validator-service:
    <<: *service
    build: {context: ., args: {SERVICE: validator-service}}
    environment:
      <<: [*environment, *database]
      KESSLER_PORT: "8083"
      KESSLER_ALLOWED_HOSTS: validator-service
      KESSLER_BEHIND_PROXY: "true"
      KESSLER_VALIDATOR_MAX_PENDING:
      KESSLER_VALIDATOR_MAX_SUBMISSIONS:
      KESSLER_VALIDATOR_MAX_WATCHERS:
      JDK_JAVA_OPTIONS: -Xmx${KESSLER_VALIDATOR_HEAP:-512m}

  # The front door: it passes on the calls for the ephemeris and validator services.
  planner-service:
    <<: *planner
    ports: ["${KESSLER_PUBLISH:-127.0.0.1:8080}:8080"]

  # More planners, which share the search. They publish no port, so --scale can start any number.
  planner-replica:
    <<: *planner
    scale: 0

volumes:
  kafka:
  kafka-files:
  postgres:
