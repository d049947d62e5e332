#include "formats/table/heading.h"

#include "formats/table/topic.h"

#include <string.h>

/* Spelled as fold() leaves them: in small letters and without accents. */
static const struct {
    FmcRole role;
    const char *words;
} vocabulary[] = {
    {FMC_ROLE_X, " x х xcoord xcoordinate coordx xpos posx easting east rechtswert ostwert "
                 "abscisse abscissa ascissa "},
    {FMC_ROLE_Y, " y у ycoord ycoordinate coordy ypos posy northing north hochwert nordwert "
                 "ordonnee ordinate ordinata "},
    {FMC_ROLE_LONGITUDE,
     " lon lng long lond longd lonm longm lons longs londeg longdeg lonmin longmin lonsec longsec "
     "longitude "
     "longitud longitudine longitudinea lange laenge langengrad "
     "laengengrad lengte lengtegraad langd længde længdegrad lengde lengdegrad pituusaste "
     "długosc dlugosc delka dlzka dolzina duzina hosszusag boylam ilguma garums pikkuskraad "
     "довгота долгота даугата дължина дужина μηκοσ "},
    {FMC_ROLE_LATITUDE,
     " lat latd latm lats latdeg latmin latsec latitude latitud latitudine latitudinea breite "
     "breitengrad breedte breedtegraad bredd "
     "bredde breddegrad leveysaste szerokosc sirka sirina szelesseg enlem platuma platums "
     "laiuskraad широта шырата ширина πλατοσ "},
    {FMC_ROLE_X_Y, " xy "},
    {FMC_ROLE_LONGITUDE_LATITUDE, " lonlat lnglat longlat "},
    {FMC_ROLE_LATITUDE_LONGITUDE, " latlon latlng latlong gps "},
    {FMC_ROLE_POSITION, " coordinates coordinate coords coord position geolocation geometry geom "
                        "wkt koordinaten coordonnees coordenadas wspołrzedne souradnice "
                        "координати координаты "},
    {FMC_ROLE_NAME, " name names label title nom nombre nome naam navn namn nimi nazwa nazev nazov "
                    "naziv nev nume denumire isim bezeichnung назва название наименование имя "
                    "име ονομα "},
    {FMC_ROLE_PLACE, " place city town location site station stop airport customer address ort "
                     "stadt ville lieu commune ciudad lugar citta localita cidade plaats stad "
                     "miasto miejscowosc mesto obec varos oras місто пункт город град πολη "},
    {FMC_ROLE_ID, " id no nr num number index idx node point fid objectid code номер "},
    {FMC_ROLE_UNIT, " deg degree degrees dd grad degres grados град m km mi mm cm ft px metres "
                    "meters unit units м км float double "},
    {FMC_ROLE_TOTAL, " total totals sum summe gesamt totale totaal suma razem celkem разом всього "
                     "итого всего "},
};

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

static FmcRole look_up(const char *word)
{
    for (gsize i = 0; i < G_N_ELEMENTS(vocabulary); i++)
        if (fmc_words_include(vocabulary[i].words, word))
            return vocabulary[i].role;
    return FMC_ROLE_NONE;
}

/* The role of a heading so far, once one more of its words is seen. */
static FmcRole combine(FmcRole role, FmcRole next)
{
    static const FmcRole pairs[][3] = {
        {FMC_ROLE_X, FMC_ROLE_Y, FMC_ROLE_X_Y},
        {FMC_ROLE_Y, FMC_ROLE_X, FMC_ROLE_Y_X},
        {FMC_ROLE_LONGITUDE, FMC_ROLE_LATITUDE, FMC_ROLE_LONGITUDE_LATITUDE},
        {FMC_ROLE_LATITUDE, FMC_ROLE_LONGITUDE, FMC_ROLE_LATITUDE_LONGITUDE},
        {FMC_ROLE_X, FMC_ROLE_LONGITUDE, FMC_ROLE_LONGITUDE},
        {FMC_ROLE_Y, FMC_ROLE_LATITUDE, FMC_ROLE_LATITUDE},
        {FMC_ROLE_PLACE, FMC_ROLE_ID, FMC_ROLE_ID},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(pairs); i++)
        if (role == pairs[i][0] && next == pairs[i][1])
            return pairs[i][2];
    if (next == FMC_ROLE_NONE || role == FMC_ROLE_LONGITUDE || role == FMC_ROLE_LATITUDE)
        return role;
    return role == FMC_ROLE_NONE ? next : MIN(role, next);
}

FmcHeading fmc_heading_read(const char *text)
{
    FmcHeading heading = {FMC_ROLE_NONE, FALSE};
    g_auto(GStrv) words = fmc_heading_words(text);
    int meaningful = 0;
    for (int i = 0; words[i]; i++) {
        FmcRole role = look_up(words[i]);
        /* A survey's “North” is a coordinate, but “Population North” is not. */
        if (words[1] && (g_str_equal(words[i], "north") || g_str_equal(words[i], "east")) && i > 0)
            role = FMC_ROLE_UNIT;
        meaningful += role != FMC_ROLE_UNIT;
        heading.role = combine(heading.role, role);
    }
    heading.exact = meaningful <= 1;
    return heading;
}

int fmc_heading_name_rank(const char *text, const char *language)
{
    FmcHeading heading = fmc_heading_read(text);
    if (heading.role < FMC_ROLE_NAME || heading.role > FMC_ROLE_ID)
        return 0;
    /* “region_name” is not the point's own. */
    if (!heading.exact && fmc_heading_topics(text) & FMC_TOPIC_AREA)
        return 1;
    int rank = 2 * (FMC_ROLE_ID - (int)heading.role) + heading.exact + 1;
    g_autofree char *translated = language ? g_strconcat("name ", language, NULL) : NULL;
    return translated && fmc_headings_match(text, translated) ? 2 * rank : rank;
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
