package example.spark;

import dev.jnbe.InputException;
import dev.jnbe.Program;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;

/** Normalises each line of a file against a rule jar, writes a row for each, and counts the distinct normal forms. */
public final class Normalise {
    private Normalise() {}

    public static void main(String[] arguments) {
        if (arguments.length != 4 || !arguments[3].matches("[0-9]{1,9}")) {
            refuse("usage: Normalise RULES.jar TERMS OUTPUT SECONDS_FOR_EACH_TERM");
        }
        try {
            Program program = Program.load(Path.of(arguments[0]));
            run(program, arguments[1], arguments[2], Duration.ofSeconds(Long.parseLong(arguments[3])));
        } catch (InputException refused) {
            refuse(refused.getMessage());
        }
    }

    private static void refuse(String message) {
        System.err.println(message);
        System.exit(2);
    }

    private static void run(Program program, String terms, String output, Duration timeout) {
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("normalise"))) {
            // Each executor loads a broadcast once, so its tasks share the classes that HotSpot has compiled.
            Broadcast<Program> rules = spark.broadcast(program);
            JavaRDD<Row> rows = spark.textFile(terms, spark.defaultParallelism())
                    .zipWithIndex()
                    .filter(line -> !line._1().isBlank())
                    .map(line -> Row.of(line._2() + 1, line._1(), rules.value(), timeout))
                    .persist(StorageLevel.MEMORY_AND_DISK_SER());
            rows.map(Row::tabSeparated).saveAsTextFile(output);
            // Terms are keys like any other: equal up to bound names, with the same hash code in every JVM.
            long distinct =
                    rows.flatMap(row -> row.normalForms().iterator()).distinct().count();
            System.out.println(rows.count() + " terms, " + distinct + " distinct normal forms");
        }
    }
}
