# From the repository's root: docker build -f k8s/Dockerfile -t shoplab .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml .
COPY src/main src/main
COPY frontend frontend
COPY migrations migrations
RUN mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --create-home shoplab
COPY --from=build /source/target/shoplab.jar /app/shoplab.jar
USER 10001
ENV SHOPLAB_HOST=0.0.0.0
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-XX:+ExitOnOutOfMemoryError", "-jar", "/app/shoplab.jar"]
CMD ["serve"]
