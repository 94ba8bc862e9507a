package in.casmail.app.pages;

import static in.casmail.app.pages.Browser.patiently;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BrandingTest extends InvestorsPageTestBase {
    @Test
    void theAppsNameLogoColourAndLightThemeWinOverADarkPhone() throws IOException {
        browser.useDarkPhone();
        openDialog(Map.of("brandName", MARKUP, "brandLogo", "/logo.svg", "brandColor", "#fd0", "theme", "light"));

        assertThat(browser.find(".brand").getText()).isEqualTo(MARKUP);
        patiently().until(() -> browser.find("#logo").isDisplayed());
        assertThat(browser.find("#logo").getDomProperty("src")).isEqualTo("http://" + site.host() + "/logo.svg");
        assertThat(background(".button.primary")).isEqualTo("rgba(255, 221, 0, 1)");
        assertThat(background(".sheet")).isEqualTo("rgba(255, 255, 255, 1)");
        assertThat(browser.text()).contains("shared with " + site.host());
        browser.assertAccessible();
    }

    @Test
    void aNavyBrandStaysReadableInTheDarkTheme() throws IOException {
        openDialog(Map.of("brandName", "Neel", "brandColor", "#001040", "theme", "dark"));

        assertThat(background(".sheet")).isEqualTo("rgba(23, 27, 31, 1)");
        assertThat(browser.find("#logo").isDisplayed()).isFalse();
        browser.assertAccessible();
    }

    @Test
    void aWrongBrandStopsNoImport() {
        openDialog(
                Map.of("brandName", 7, "brandLogo", "ftp://localhost/logo", "brandColor", "reddish", "theme", "blue"));

        assertThat(browser.find(".brand").getText()).isEqualTo("Import your portfolio");
        assertThat(background(".button.primary")).isEqualTo("rgba(11, 110, 95, 1)");
    }

    private String background(String selector) {
        return browser.find(selector).getCssValue("background-color");
    }
}
