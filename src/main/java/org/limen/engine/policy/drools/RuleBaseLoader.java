package org.limen.engine.policy.drools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/** Turns compiled rules into a rule base. Fresh and cached byte code take this same way, so they cannot differ. */
final class RuleBaseLoader extends ClassLoader {

    private static final Pattern MODEL = Pattern.compile("rules\\.Rules[0-9A-F]+");

    private final Map<String, byte[]> classes;

    private RuleBaseLoader(Map<String, byte[]> classes) {
        super(RuleBaseLoader.class.getClassLoader());
        this.classes = classes;
    }

    static KieBase load(Map<String, byte[]> classes) {
        RuleBaseLoader loader = new RuleBaseLoader(classes);
        List<Model> models = new ArrayList<>();
        for (String name : classes.keySet()) {
            if (MODEL.matcher(name).matches()) {
                models.add(loader.model(name));
            }
        }
        return KieBaseBuilder.createKieBaseFromModel(
                models, RuleBaseFactory.newKnowledgeBaseConfiguration(null, loader));
    }

    private Model model(String name) {
        try {
            return loadClass(name).asSubclass(Model.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the compiled rules do not load", e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] code = classes.get(name);
        if (code == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, code, 0, code.length);
    }
}
