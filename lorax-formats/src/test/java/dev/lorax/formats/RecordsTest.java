package dev.lorax.formats;

import static dev.lorax.formats.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import java.lang.module.ModuleFinder;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsTest {
    enum Role {
        Boss,
        PART_TIME
    }

    private record Employee(int id, int parent, Text name, Role role, boolean isActive) {}

    record Pay(double pay) {}

    record Count(int pay) {}

    record Exact(@Nullable BigDecimal pay) {}

    record Sized(String name, int size) {
        Sized {
            if (size < 0) {
                throw new IllegalArgumentException("the size is negative");
            }
        }
    }

    record Tagged(List<String> tags) {}

    record Mixed(
            Text text, String string, long whole, double real, float single, char letter, boolean flag, Role role) {}

    private static <R> List<R> column(Class<R> type, String delimiter, String... cells) {
        StringBuilder text = new StringBuilder(String.join(delimiter, "id", "parent", "Pay"));
        for (int i = 0; i < cells.length; i++) {
            text.append('\n').append(String.join(delimiter, "" + i, "0", '"' + cells[i] + '"'));
        }
        return Csv.read(Source.ofText(text.toString()), type).values();
    }

    private static Tree<Sized> json(String text) {
        return Json.read(Source.ofText(text.replace('\'', '"')), Sized.class);
    }

    @Test
    void matchesComponentsToColumns() {
        String text =
                "Employee ID;Full Name;ROLE;Is Active;manager_id;extra\n1.0;Ann;boss;YES;NULL;x\n2;Bob;Part-time;0;1;y";
        Tree<Employee> firm = Csv.read(Source.ofText(text), Employee.class);
        assertThat(firm.values())
                .containsExactly(
                        new Employee(1, 0, Text.of("Ann"), Role.Boss, true),
                        new Employee(2, 1, Text.of("Bob"), Role.PART_TIME, false));
        assertThat(Csv.format(firm))
                .isEqualTo("id,parent,name,role,isActive\n1,0,Ann,Boss,true\n2,1,Bob,PART_TIME,false\n");
        assertThat(Csv.read(Source.ofText("path,size\na/b,2"), Sized.class).values())
                .containsExactly(new Sized("a", 0), new Sized("b", 2));
    }

    @Test
    void readsNumbersAsTheirColumnWritesThem() {
        assertThat(column(Pay.class, ";", "1.234", "0,5", "1 234,5", "(2,5)", ""))
                .extracting(Pay::pay)
                .containsExactly(1234.0, 0.5, 1234.5, -2.5, 0.0);
        assertThat(column(Pay.class, ",", "1,234", "1,234.5", "3-", "１.５", "-inf"))
                .extracting(Pay::pay)
                .containsExactly(1234.0, 1234.5, -3.0, 1.5, Double.NEGATIVE_INFINITY);
        assertThat(column(Pay.class, ",", "1.234")).containsExactly(new Pay(1.234));
        assertThat(column(Count.class, ",", "85,000", "2.0", "1e3"))
                .extracting(Count::pay)
                .containsExactly(85000, 2, 1000);
        assertThat(column(Exact.class, ",", "1.50", "n/a"))
                .containsExactly(new Exact(new BigDecimal("1.50")), new Exact(null));
    }

    @Test
    void namesTheRowTheColumnAndTheValue() {
        assertRefused(
                () -> column(Pay.class, ",", "1", "1,234"),
                "row 3: column `Pay`: `1,234` could have a decimal mark or a thousands mark; write 1234 or 1,2340");
        assertRefused(() -> column(Pay.class, ";", "1.234"), "`1.234` could have a decimal mark");
        assertRefused(
                () -> column(Pay.class, ";", "1,5", "2.5"),
                "`2.5` does not fit this column, which has a decimal comma");
        assertRefused(() -> column(Pay.class, ",", "n/a"), "`n/a` is not a number");
        assertRefused(() -> column(Pay.class, ",", "1e999"), "is out of range for double");
        assertRefused(() -> column(Count.class, ",", "2.5"), "`2.5` is not a whole number");
        assertRefused(() -> column(Count.class, ",", "3000000000"), "is out of range for int");
        assertRefused(
                () -> Csv.read(Source.ofText("id,parent,name,role,isActive\n1,,a,cook,1"), Employee.class),
                "`cook` is not one of `Boss`, `PART_TIME`");
    }

    @Test
    void saysWhyAClassDoesNotFit() {
        assertRefused(() -> column(Sized.class, ",", "1"), "there is no column for Sized.name; the columns are `id`");
        assertRefused(() -> column(String.class, ",", "1"), "only a record can be read, and String is not one");
        assertRefused(() -> column(Tagged.class, ",", "1"), "Tagged.tags is a List");
    }

    @Test
    void matchesComponentsToKeys() {
        assertThat(json("{'Name': 'a', 'children': [{'name': 7, 'size': '2'}, {'size': null, 'x': []}]}")
                        .values())
                .containsExactly(new Sized("a", 0), new Sized("7", 2), new Sized("", 0));
        assertRefused(() -> json("{'children': [{},\n {'size': 'big'}]}"), ":2:11: key `size`: `big` is not a number");
        assertRefused(() -> json("{'size': [1]}"), ":1:10: key `size`: an array is not a single value");
        assertRefused(() -> json("{'size': 1, 'SIZE': 2}"), ":1:21: this is the second key for Sized.size");
        assertRefused(() -> json("{'size': -1}"), ":1:1: Sized refuses these values: the size is negative");
        assertRefused(() -> json("{'children': [1]}"), ":1:15: expected an object for Sized, but found `1`");
        assertRefused(
                () -> json("{'name': 'a', 'sise': 1}"),
                "no object has a key for Sized.size; the keys are `name`, `sise`");
    }

    @Test
    void saysHowToOpenAModule(@TempDir Path folder) throws Exception {
        Path module = Files.writeString(folder.resolve("module-info.java"), "module firm {}");
        Path record = Files.writeString(folder.resolve("Pay.java"), "package firm; public record Pay(int pay) {}");
        Path classes = folder.resolve("classes");
        ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, "-d", classes.toString(), module.toString(), record.toString());
        ModuleLayer boot = ModuleLayer.boot();
        var configuration = boot.configuration().resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("firm"));
        Class<?> hidden = boot.defineModulesWithOneLoader(configuration, ClassLoader.getSystemClassLoader())
                .findLoader("firm")
                .loadClass("firm.Pay");

        assertRefused(() -> column(hidden, ",", "1"), "the module firm hides the record Pay; add `opens firm;`");
    }

    @Provide
    Arbitrary<Tree<Mixed>> mixed() {
        Arbitrary<String> texts = Samples.texts("a", " ", ",", "\"", "'", "=", "\n", "NULL", "1");
        Arbitrary<Double> reals = Arbitraries.oneOf(
                Arbitraries.longs().map(Double::longBitsToDouble),
                Arbitraries.of(1.234, -0.0, Double.NaN, Double.NEGATIVE_INFINITY));
        return Samples.trees(Combinators.combine(
                        texts.map(Text::of),
                        texts,
                        Arbitraries.longs(),
                        reals,
                        Arbitraries.floats(),
                        Arbitraries.of('a', ' ', '-', '"', '\n'),
                        Arbitraries.of(true, false),
                        Arbitraries.of(Role.class))
                .as(Mixed::new));
    }

    @Property(seed = "14")
    void recordsReadBack(@ForAll("mixed") Tree<Mixed> tree) {
        assertThat((Object) Csv.read(Source.ofText(Csv.format(tree)), Mixed.class))
                .isEqualTo(tree);
        assertThat((Object) Json.read(Source.ofText(Json.format(tree)), Mixed.class))
                .isEqualTo(tree);
    }
}
