#include "formats/table/words.h"

#include <string.h>

/* Chinese, Japanese and Korean put no spaces between words, so these are found anywhere in a
 * heading. The longer come before their parts. */
static const char *const glossary[][2] = {
    {"经纬度|經緯度|経緯度|경위도", "lonlat"},
    {"위경도", "latlon"},
    {"西经|西經|西経|서경", "longitude west"},
    {"南纬|南緯|남위", "latitude south"},
    {"经度|經度|経度|경도|东经|東經|東経|동경", "longitude"},
    {"纬度|緯度|위도|北纬|北緯|북위", "latitude"},
    {"横坐标|橫坐標", "x"},
    {"纵坐标|縱坐標", "y"},
    {"坐标|坐標|座標|좌표", "coordinates"},
    {"都道府県|省份|省|区域|地区|시도|지역", "region"},
    {"邮政编码|邮编|郵便番号|郵遞區號|우편번호", "postcode"},
    {"地址|住所|所在地|주소", "address"},
    {"起点|起點|出発地|출발지", "from"},
    {"终点|終點|終点|目的地|도착지", "to"},
    {"距离|距離|거리", "distance"},
    {"时间|時間|시간", "time"},
    {"需求|需要|数量|數量|수요|수량", "demand"},
    {"编号|編號|序号|番号|번호", "id"},
    {"城市|都市|도시|地点|地點|場所|장소", "place"},
    {"名称|名稱|名前|名字|이름|명칭|名|명", "name"},
};

enum {
    LONGEST_HEADING = 200,
};

/* Small letters without accents, with one space between words. */
static char *fold(const char *text, gboolean split_camel_case)
{
    g_autofree char *parts = g_utf8_normalize(text, -1, G_NORMALIZE_ALL);
    GString *folded = g_string_new(NULL);
    gunichar before = ' ';
    for (const char *at = parts ? parts : ""; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (g_unichar_ismark(c))
            continue;
        gboolean starts_word =
            !g_unichar_isalnum(before) ||
            (split_camel_case && g_unichar_islower(before) && g_unichar_isupper(c));
        if (g_unichar_isalnum(c)) {
            if (starts_word && folded->len > 0)
                g_string_append_c(folded, ' ');
            g_string_append_unichar(folded, g_unichar_tolower(g_unichar_toupper(c)));
        }
        before = c;
    }
    return g_string_free(folded, FALSE);
}

static void translate(GString *text)
{
    for (gsize i = 0; i < G_N_ELEMENTS(glossary); i++) {
        g_auto(GStrv) terms = g_strsplit(glossary[i][0], "|", -1);
        g_autofree char *english = g_strconcat(" ", glossary[i][1], " ", NULL);
        for (char **term = terms; *term; term++)
            g_string_replace(text, *term, english, 0);
    }
}

GStrv fmc_heading_words(const char *text)
{
    g_autoptr(GString) heading = g_string_new(strlen(text) > LONGEST_HEADING ? "" : text);
    /* These bytes start the characters from U+4000 to U+DFFF. */
    if (strpbrk(heading->str, "\xE4\xE5\xE6\xE7\xE8\xE9\xEA\xEB\xEC\xED"))
        translate(heading);
    g_autofree char *folded = fold(heading->str, TRUE);
    return g_strsplit(folded, " ", -1);
}

gboolean fmc_words_include(const char *words, const char *word)
{
    gsize length = strlen(word);
    for (const char *at = words; length > 0 && (at = strstr(at, word)); at++)
        if (at > words && at[-1] == ' ' && at[length] == ' ')
            return TRUE;
    return FALSE;
}

char *fmc_heading_fold(const char *text)
{
    g_autofree char *folded = strlen(text) > LONGEST_HEADING ? NULL : fold(text, FALSE);
    return g_strdup(folded && *folded ? folded : text);
}

gboolean fmc_headings_match(const char *a, const char *b)
{
    g_autofree char *folded_a = fmc_heading_fold(a);
    g_autofree char *folded_b = fmc_heading_fold(b);
    return g_str_equal(folded_a, folded_b);
}
