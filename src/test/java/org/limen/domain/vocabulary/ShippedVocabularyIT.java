package org.limen.domain.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limen.domain.text.Names;
import org.limen.input.columns.TableKind;
import org.limen.input.files.ShippedFiles;
import org.limen.input.files.Source;
import org.limen.input.layout.ReadOptions;
import org.limen.input.limits.NamesLoader;
import org.limen.input.loading.InputFiles;
import org.limen.testing.ReferenceFiles;

/** The vocabulary is model-labelled, so its codes and groups are set against the authorities' catalogues. */
class ShippedVocabularyIT {
    /** Subgroups of the revised Codex classification that have no limit, and so are in no file at hand. */
    private static final Set<String> UNCHECKED = Set.of("FB 2007", "VB 2016", "VL 2054", "VS 2082", "HS 0192");

    private static List<Map<String, String>> rows(String file) throws IOException {
        return ReferenceFiles.csv(
                Files.readString(Path.of("rules/vocabulary", file)).replaceFirst(".*\\n", ""), ',');
    }

    private static List<Map<String, String>> foodsAndGroups() throws IOException {
        return Stream.concat(rows("groups.csv").stream(), rows("foods.csv").stream())
                .toList();
    }

    private static List<String> list(Map<String, String> row, String column) {
        return Arrays.stream(row.getOrDefault(column, "").split("; "))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Tells whether an authority's name shares the start of a word with one of ours in English. */
    private static boolean sharesAWord(Map<String, String> row, String official) {
        String theirs = Names.key(official);
        return Arrays.stream(Names.fold(row.get("name") + " " + row.get("en")).split("\\W+"))
                .anyMatch(word -> word.length() > 2
                        && theirs.contains(
                                word.substring(0, Math.min(4, word.length())).replaceFirst("(?<=...)s$", "")));
    }

    @Test
    void atLeast150FoodsHaveBothCodesAGroupAndANameInEachLanguage() throws IOException {
        List<Map<String, String>> foods = rows("foods.csv");

        assertThat(foods)
                .allSatisfy(food -> assertThat(Stream.of("es", "pt", "fr", "zh-Hans", "zh-Hant")
                                .map(food::get))
                        .as(food.get("name"))
                        .doesNotContain(""));
        assertThat(foods.stream()
                        .filter(food -> Stream.of("eu_code", "codex_code", "codex_group")
                                .noneMatch(column -> food.get(column).isEmpty())))
                .hasSizeGreaterThanOrEqualTo(150);
    }

    @Test
    void everyRelationLeadsToARowAndNoCodeStandsTwice() throws IOException {
        List<Map<String, String>> all = foodsAndGroups();
        List<String> names = all.stream().map(row -> row.get("name")).toList();

        assertThat(names).doesNotHaveDuplicates();
        assertThat(all.stream()
                        .flatMap(row ->
                                Stream.of("eu_code", "codex_code").flatMap(column -> list(row, column).stream())))
                .doesNotHaveDuplicates();
        assertThat(all.stream()
                        .flatMap(row -> Stream.of("kind_of", "made_from", "codex_group")
                                .flatMap(column -> list(row, column).stream()))
                        .map(name -> name.replace("?", ""))
                        .filter(name -> !name.equals("none")))
                .isSubsetOf(names);
    }

    @Test
    void onlyTheseNamesMeanSeveralFoods() throws IOException {
        KnownFoods foods = NameLists.of(List.of(ShippedFiles.VOCABULARY.stream()
                        .flatMap(name -> NamesLoader.load(new InputFiles(Source::of, ReadOptions.NONE)
                                        .table(name, TableKind.NAMES)
                                        .table())
                                .stream())
                        .toList()))
                .foods();
        List<String> ambiguous = foodsAndGroups().stream()
                .flatMap(row -> Stream.of("name", "en", "es", "pt", "fr", "zh-Hans", "zh-Hant")
                        .flatMap(column -> list(row, column).stream()))
                .filter(name -> foods.meanings(name, "").size() != 1)
                .distinct()
                .toList();

        assertThat(ambiguous)
                .containsExactlyInAnyOrder(
                        "Limão",
                        "Limones",
                        "土豆",
                        "Limões",
                        "Pomelos",
                        "Prunes",
                        "Raisins",
                        "Moras",
                        "Currants",
                        "Plátanos",
                        "Batatas",
                        "Maca",
                        "Pepper",
                        "Coriander",
                        "Coriandre",
                        "Salsa",
                        "Beans",
                        "Judías",
                        "Haricots",
                        "Peas",
                        "Guisantes",
                        "Ervilhas",
                        "Pois",
                        "豌豆",
                        "Fennel");
    }

    @Test
    void euCodesAreThoseOfEfsasCatalogueAndOfAnnexOne() throws IOException {
        Map<String, String> official = new HashMap<>();
        for (String term : ReferenceFiles.terms("efsa/MTX.ecf")) {
            official.merge(
                    ReferenceFiles.value(term, "matrixCode").replaceAll("^P|-000$", ""),
                    ReferenceFiles.value(term, "termExtendedName"),
                    String::concat);
        }
        for (Map<String, String> row : ReferenceFiles.csv("limits/eu-annex1-products.csv", "UTF-8", ',')) {
            boolean isMain = row.get("sub_code").isEmpty();
            official.merge(
                    row.get(isMain ? "parent_code" : "sub_code"),
                    row.get(isMain ? "group_name" : "product_name"),
                    String::concat);
        }

        assertThat(foodsAndGroups().stream()
                        .filter(row -> !row.get("eu_code").isEmpty()
                                && !sharesAWord(row, official.getOrDefault(row.get("eu_code"), "")))
                        .map(row -> row.get("name") + " is not " + official.get(row.get("eu_code"))))
                .isEmpty();
    }

    @Test
    void codexCodesAreThoseOfItsTableAndOfEfsasCatalogue() throws IOException {
        Map<String, String> official = new HashMap<>();
        for (String term : ReferenceFiles.terms("efsa/MTX.ecf")) {
            official.merge(
                    Names.key(ReferenceFiles.value(term, "GEMSCode")),
                    ReferenceFiles.value(term, "termExtendedName"),
                    String::concat);
        }
        ReferenceFiles.csv("codex/codex-mrls-2023.csv", "UTF-8", ',')
                .forEach(row -> official.merge(
                        Names.key(row.get("commodity_code")), row.get("commodity_name"), String::concat));

        assertThat(foodsAndGroups().stream()
                        .flatMap(row -> list(row, "codex_code").stream()
                                .filter(code -> !UNCHECKED.contains(code)
                                        && !sharesAWord(row, official.getOrDefault(Names.key(code), "")))
                                .map(code -> row.get("name") + " is not " + code)))
                .isEmpty();
    }

    @Test
    void aFoodsCodexGroupHasTheLettersOfItsCode() throws IOException {
        Map<String, String> codes = new HashMap<>();
        rows("groups.csv").forEach(group -> codes.put(group.get("name"), group.get("codex_code")));

        assertThat(rows("foods.csv").stream()
                        .filter(food -> !food.get("codex_code").isEmpty()
                                && codes.containsKey(food.get("codex_group").split(";")[0]))
                        .filter(food -> !codes.get(food.get("codex_group").split(";")[0])
                                .startsWith(food.get("codex_code").substring(0, 2)))
                        .map(food -> food.get("name")))
                .isEmpty();
    }

    @Test
    void substancesHaveTheCodesAndCasNumbersOfEfsasCatalogue() throws IOException {
        Map<String, String> numbers = new HashMap<>();
        ReferenceFiles.terms("efsa/PARAM.ecf")
                .forEach(
                        term -> numbers.put(ReferenceFiles.value(term, "termCode"), ReferenceFiles.value(term, "CAS")));

        assertThat(rows("substances.csv"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(numbers.get(row.get("code")))
                        .as(row.get("name"))
                        .isEqualTo(row.get("cas")));
    }
}
