package org.shoplab.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.shoplab.testing.Site;

/** Signed-in users who each open a page, read it for about a second, and open the next. */
final class Browsing {
    private static final int LONGEST_PAUSE_MILLIS = 2000;

    /** How long the pages took, in milliseconds. */
    record Times(DescriptiveStatistics all, Map<String, DescriptiveStatistics> byPage, List<String> errors) {
        synchronized void add(String page, double millis) {
            all.addValue(millis);
            byPage.computeIfAbsent(page, first -> new DescriptiveStatistics()).addValue(millis);
        }
    }

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String address;
    private final List<String> cookies;
    private final List<String> pages;

    /** In a page's path, {N} stands for a random number from 2 to N. */
    Browsing(String address, List<String> cookies, List<String> pages) {
        this.address = address;
        this.cookies = cookies;
        this.pages = pages;
    }

    Times during(Duration duration) {
        Times times = new Times(new DescriptiveStatistics(), new TreeMap<>(), new CopyOnWriteArrayList<>());
        Instant end = Instant.now().plus(duration);
        IntStream.range(0, cookies.size())
                .mapToObj(user ->
                        CompletableFuture.runAsync(() -> browse(user, end, times), work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
        return times;
    }

    private void browse(int user, Instant end, Times times) {
        SplittableRandom random = new SplittableRandom(user);
        while (Instant.now().isBefore(end)) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(random.nextInt(LONGEST_PAUSE_MILLIS)));
            String page = pages.get(random.nextInt(pages.size()));
            String path = Pattern.compile("\\{(\\d+)}")
                    .matcher(page)
                    .replaceAll(most -> Integer.toString(random.nextInt(2, Integer.parseInt(most.group(1)) + 1)));
            long began = System.nanoTime();
            int status = client.sendAsync(request(user, path), HttpResponse.BodyHandlers.discarding())
                    .handle((response, failure) -> failure == null ? response.statusCode() : 0)
                    .join();
            times.add(page, (System.nanoTime() - began) / 1e6);
            if (status != 200) {
                times.errors().add(status + " " + path);
            }
        }
    }

    private HttpRequest request(int user, String path) {
        return HttpRequest.newBuilder(URI.create(address + path))
                .header("Cookie", cookies.get(user))
                .header("Accept-Encoding", "gzip")
                .timeout(Site.PATIENCE)
                .build();
    }

    /** Returns how many bytes it has, once unpacked. */
    long download(String path) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = client.send(
                HttpRequest.newBuilder(request(0, path), (name, value) -> !name.equals("Accept-Encoding"))
                        .build(),
                HttpResponse.BodyHandlers.ofInputStream());
        assertThat(response.statusCode()).isEqualTo(200);
        try (InputStream body = response.body()) {
            return body.transferTo(OutputStream.nullOutputStream());
        }
    }
}
