#include "formats/table/heading.h"

#include "formats/table/topic.h"

/* Spelled as fmc_heading_words() leaves them: in small letters and without accents. */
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
