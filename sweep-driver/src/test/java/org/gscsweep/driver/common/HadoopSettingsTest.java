package org.gscsweep.driver.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class HadoopSettingsTest {
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "AWS_ACCESS_KEY_ID",
            "id",
            "AWS_SECRET_ACCESS_KEY",
            "secret",
            "AWS_SESSION_TOKEN",
            "token",
            "AWS_ENDPOINT_URL",
            "http://127.0.0.1:1");

    @Test
    void awsVariablesReachExecutorsUnlessSparksPropertiesSayOtherwise() {
        Properties properties = new Properties();
        properties.setProperty("spark.hadoop.fs.s3a.access.key", "chosen");

        assertThat(HadoopSettings.asMap(HadoopSettings.of(ENVIRONMENT, properties)))
                .containsEntry("fs.s3a.access.key", "chosen")
                .containsEntry("fs.s3a.secret.key", "secret")
                .containsEntry("fs.s3a.session.token", "token")
                .containsEntry("fs.s3a.endpoint", "http://127.0.0.1:1");
        assertThat(HadoopSettings.of(ENVIRONMENT, new Properties()).get("fs.s3a.access.key"))
                .isEqualTo("id");
    }

    @Test
    void halfAKeyIsIgnored() {
        Map<String, String> half = Map.of("AWS_ACCESS_KEY_ID", "id", "AWS_SESSION_TOKEN", "token");

        assertThat(HadoopSettings.asMap(HadoopSettings.of(half, new Properties())))
                .doesNotContainValue("id")
                .doesNotContainValue("token");
    }
}
