package org.limen.domain.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limen.domain.text.Names;
import org.limen.testing.ReferenceFiles;

/** The vocabulary is model-labelled, so its codes and groups are set against the authorities' catalogues. */
class ShippedVocabularyIT {
    /** Subgroups of the revised Codex classification that have no limit, and so are in no file at hand. */
    private static final Set<String> UNCHECKED = Set.of("FB 2007", "VB 2016", "VL 2054", "VS 2082", "HS 0192");

    /** The catalogue lacks these, or has that of another substance. */
    private static final Map<String, String> FORMULAS_NOT_IN_THE_CATALOGUE = Map.of(
            "THPI",
            "C8H9NO2",
            "TFNG",
            "C9H7F3N2O3",
            "BTS 44595",
            "C12H15Cl3N2O2",
            "BTS 44596",
            "C13H15Cl3N2O3",
            "Bifenazate-diazene",
            "C17H18N2O3",
            "Emamectin benzoate",
            "C56H81NO15",
            "Emamectin B1a",
            "C49H75NO13");

    /** IUPAC's abridged standard atomic weights. */
    private static final Map<String, Double> ATOMIC_WEIGHTS = Map.of(
            "C", 12.011, "H", 1.008, "N", 14.007, "O", 15.999, "P", 30.974, "S", 32.06, "Cl", 35.45, "F", 18.998, "Sn",
            118.71);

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
    void everyProductOfAnnexOnesPartAIsThereInEachLanguage() throws IOException {
        Map<String, Map<String, String>> byCode = new HashMap<>();
        rows("foods.csv").forEach(food -> byCode.put(food.get("eu_code"), food));
        List<String> products = ReferenceFiles.csv("limits/eu-annex1-products.csv", "UTF-8", ',').stream()
                .filter(row -> row.get("sub_code").isEmpty()
                        && !row.get("group_name").startsWith("Others")
                        && !row.get("parent_code").endsWith("000"))
                .map(row -> row.get("parent_code"))
                .toList();

        assertThat(byCode.keySet()).containsAll(products);
        assertThat(products.stream()
                        .filter(code -> !code.startsWith("1017"))
                        .map(byCode::get)
                        .filter(food -> Stream.of("es", "pt", "fr", "zh-Hans", "zh-Hant")
                                .map(food::get)
                                .anyMatch(String::isEmpty))
                        .map(food -> food.get("name")))
                .isEmpty();
    }

    @Test
    void everyMemberOfANationalGroupIsAFoodOrAGroupOfItsLaw() {
        List<NationalGroup> groups = ShippedNames.LISTS.nationalGroups().all();
        assertThat(groups.stream()
                        .flatMap(group -> group.members().stream()
                                .filter(member -> !member.equals(NationalGroup.ALL_OTHERS)
                                        && ShippedNames.LISTS
                                                .foods()
                                                .named(member)
                                                .isEmpty()
                                        && groups.stream()
                                                .noneMatch(other -> other.law().equals(group.law())
                                                        && member.equals("[" + other.name() + "]")))))
                .isEmpty();
    }

    @Test
    void eachNameOfASubstanceLeadsToItAlone() throws IOException {
        assertThat(rows("substances.csv").stream()
                        .flatMap(row -> Stream.of("name", "cas", "en", "es", "pt", "fr", "zh-Hans", "zh-Hant", "ko")
                                .flatMap(column -> list(row, column).stream())
                                .filter(name -> !ShippedNames.LISTS
                                        .substances()
                                        .mainName(name)
                                        .equals(row.get("name")))))
                .isEmpty();
    }

    @Test
    void eachFactorIsARatioOfMolarMassesInEfsasCatalogue() throws IOException {
        Map<String, String> ofCodes = new HashMap<>();
        ReferenceFiles.terms("efsa/PARAM.ecf")
                .forEach(term -> ofCodes.put(
                        ReferenceFiles.value(term, "termCode"), ReferenceFiles.value(term, "MOLECULAR_FORMULA")));
        Map<String, String> formulas = new HashMap<>();
        rows("substances.csv").forEach(row -> formulas.put(row.get("name"), ofCodes.getOrDefault(row.get("code"), "")));
        formulas.putAll(FORMULAS_NOT_IN_THE_CATALOGUE);

        assertThat(rows("sums.csv")).allSatisfy(part -> {
            assertThat(formulas).containsKey(part.get("component"));
            int molecules = part.get("component").equals("Thiodicarb") ? 2 : 1;
            double ratio = part.get("expressed_as").isEmpty()
                    ? 1
                    : molecules
                            * molarMass(formulas.get(part.get("expressed_as")))
                            / molarMass(formulas.get(part.get("component")));
            assertThat(Double.parseDouble(part.get("factor")))
                    .as(part.get("component"))
                    .isCloseTo(ratio, within(0.001));
        });
    }

    private static double molarMass(String formula) {
        return Pattern.compile("([A-Z][a-z]?)(\\d*)")
                .matcher(formula)
                .results()
                .mapToDouble(atoms -> ATOMIC_WEIGHTS.get(atoms.group(1))
                        * (atoms.group(2).isEmpty() ? 1 : Integer.parseInt(atoms.group(2))))
                .sum();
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
        KnownFoods foods = ShippedNames.LISTS.foods();
        List<String> ambiguous = foodsAndGroups().stream()
                .flatMap(row -> Stream.of("name", "en", "es", "pt", "fr", "zh-Hans", "zh-Hant")
                        .flatMap(column -> list(row, column).stream()))
                .filter(name -> foods.meanings(name).size() != 1)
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
                        "Fennel",
                        "Ginger",
                        "Jengibre",
                        "Gingembre",
                        "Dill",
                        "Broad beans",
                        "Fava beans",
                        "Habas",
                        "Favas",
                        "Fèves",
                        "蚕豆",
                        "蠶豆");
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

        assertThat(rows("substances.csv").stream()
                        .filter(row -> !row.get("code").isEmpty()))
                .hasSizeGreaterThan(700)
                .allSatisfy(row -> assertThat(numbers.get(row.get("code")))
                        .as(row.get("name"))
                        .isEqualTo(row.get("cas")));
    }
}
