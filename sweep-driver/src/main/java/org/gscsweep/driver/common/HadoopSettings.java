package org.gscsweep.driver.common;

import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.security.UserGroupInformation;

/** Hadoop's settings as Spark would assemble them, for the work that comes before Spark or goes without it. */
public final class HadoopSettings {
    private static final String SPARK_PREFIX = "spark.hadoop.";
    // In YARN cluster mode, the settings of the machine that submitted the job.
    private static final String SHIPPED_BY_SPARK = "__spark_hadoop_conf__.xml";
    private static final String ACCESS_KEY = "AWS_ACCESS_KEY_ID";
    private static final String SECRET_KEY = "AWS_SECRET_ACCESS_KEY";
    private static final Map<String, String> S3A_KEYS = Map.ofEntries(
            Map.entry(ACCESS_KEY, "fs.s3a.access.key"),
            Map.entry(SECRET_KEY, "fs.s3a.secret.key"),
            Map.entry("AWS_SESSION_TOKEN", "fs.s3a.session.token"),
            Map.entry("AWS_ENDPOINT_URL", "fs.s3a.endpoint"));

    private HadoopSettings() {}

    /** Java's name for a user with no account is "?", and Hadoop's own login then throws. */
    public static void nameAnUnknownUser() {
        if (System.getProperty("user.name").equals("?")) {
            UserGroupInformation.setLoginUser(
                    UserGroupInformation.createRemoteUser(System.getenv().getOrDefault("HADOOP_USER_NAME", "gsc")));
        }
    }

    static Configuration ofThisProcess() {
        nameAnUnknownUser();
        return of(System.getenv(), System.getProperties());
    }

    /** Spark's properties win over the environment, and that over the site's files. */
    static Configuration of(Map<String, String> environment, Properties properties) {
        Configuration configuration = new Configuration();
        configuration.addResource("hdfs-site.xml");
        configuration.addResource(SHIPPED_BY_SPARK);
        if (environment.containsKey(ACCESS_KEY) && environment.containsKey(SECRET_KEY)) {
            S3A_KEYS.forEach((variable, key) -> {
                String value = environment.get(variable);
                if (value != null) {
                    configuration.set(key, value);
                }
            });
        }
        for (String key : properties.stringPropertyNames()) {
            if (key.startsWith(SPARK_PREFIX)) {
                configuration.set(key.substring(SPARK_PREFIX.length()), properties.getProperty(key));
            }
        }
        return configuration;
    }

    /** In a form that can be sent to executors, which have neither the driver's files nor its environment. */
    static Map<String, String> asMap(Configuration configuration) {
        Map<String, String> settings = new HashMap<>();
        configuration.forEach(entry -> settings.put(entry.getKey(), entry.getValue()));
        return settings;
    }
}
