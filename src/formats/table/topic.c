#include "formats/table/topic.h"

#include "formats/table/cell.h"
#include "formats/table/words.h"

#include <string.h>

/* Spelled as fmc_heading_words() leaves them. */
static const struct {
    FmcTopics topic;
    const char *words;
} vocabulary[] = {
    {FMC_TOPIC_FROM, " from origin orig source src start departure inputid von depart desde origen "
                     "origem origine van od від звідки от откуда "},
    {FMC_TOPIC_TO, " to destination dest dst target end arrival targetid nach ziel arrivee hasta "
                   "destino destinazione naar do до куди куда "},
    {FMC_TOPIC_DISTANCE, " distance distances dist length mileage entfernung distanz strecke "
                         "distancia distanza afstand odległosc vzdalenost відстань расстояние "},
    {FMC_TOPIC_TIME, " time times duration durations hours zeit fahrzeit dauer temps duree tiempo "
                     "duracion tempo tijd czas час время "},
    {FMC_TOPIC_COST, " cost costs weight weights matrix matrices table "},
    {FMC_TOPIC_WORK, " work service servicetime dwell "},
    {FMC_TOPIC_ADDRESS,
     " address addresses addr street postcode postal postalcode zip zipcode house plz strasse "
     "straße "
     "hausnummer postleitzahl adresse rue cp direccion calle cap indirizzo cep endereco adres "
     "straat ulica psc адреса адрес вулиця улица індекс индекс "},
    {FMC_TOPIC_AREA, " region province state county country district department admin adm0 adm1 "
                     "zone area territory continent category type group bundesland kreis provincia "
                     "pais pays departement область регіон регион країна страна "},
    {FMC_TOPIC_AMOUNT,
     " demand parcels packages boxes pallets quantity qty count amount capacity load volume kg "
     "price sales revenue orders population pop year age phone tel telephone score rating priority "
     "menge anzahl gewicht pakete einwohner cantidad peso quantite poids кількість количество "},
    {FMC_TOPIC_DEPOT, " depot depots warehouse warehouses hub hubs base bases garage home start "
                      "starts lager deposito almacen entrepot депо склад "},
    {FMC_TOPIC_STOPS, " points stops customers clients jobs locations places cities nodes sites "
                      "deliveries pickups visits tasks waypoints coordinates coords "},
    {FMC_TOPIC_VEHICLES, " vehicles drivers salesmen agents fleet trucks couriers "},
};

static const char *const unit_words[FMC_UNIT_COUNT] = {
    [FMC_UNIT_NONE] = "",
    [FMC_UNIT_KM] = " km kms kilometres kilometers kilometer км ",
    [FMC_UNIT_METRES] = " m metres meters meter м ",
    [FMC_UNIT_MILES] = " mi mile miles ",
    [FMC_UNIT_MINUTES] = " min mins minute minutes minuten minutos minuti хв мин ",
    [FMC_UNIT_SECONDS] = " s sec secs seconds sekunden secondes segundos ",
};

FmcUnit fmc_heading_unit(const char *text)
{
    g_auto(GStrv) words = fmc_heading_words(text);
    /* The last one counts: “min distance (km)”. */
    for (int i = (int)g_strv_length(words) - 1; i >= 0; i--)
        for (FmcUnit unit = 0; unit < FMC_UNIT_COUNT; unit++)
            if (fmc_words_include(unit_words[unit], words[i]))
                return unit;
    return FMC_UNIT_NONE;
}

FmcTopics fmc_heading_topics(const char *text)
{
    FmcTopics topics = 0;
    g_auto(GStrv) words = fmc_heading_words(text);
    for (char **word = words; *word; word++)
        for (gsize i = 0; i < G_N_ELEMENTS(vocabulary); i++)
            if (fmc_words_include(vocabulary[i].words, *word))
                topics |= vocabulary[i].topic;
    FmcUnit unit = fmc_heading_unit(text);
    if (unit != FMC_UNIT_NONE && !(topics & (FMC_TOPIC_DISTANCE | FMC_TOPIC_TIME)))
        topics |= unit == FMC_UNIT_MINUTES || unit == FMC_UNIT_SECONDS ? FMC_TOPIC_TIME
                                                                       : FMC_TOPIC_DISTANCE;
    return topics;
}

static gboolean read_clock(const char *text, double *minutes)
{
    FmcCoordinate hours;
    if (!strchr(text, ':') || text[strspn(text, "0123456789:.")] != '\0' ||
        !fmc_cell_coordinate(text, '.', &hours))
        return FALSE;
    /* Whole minutes stay whole. */
    *minutes = (double)(gint64)(MIN(hours.value, 1e9) * 3600e3 + 0.5) / 60e3;
    return TRUE;
}

gboolean fmc_cell_amount(const char *text, char decimal, double *value, FmcUnit *unit)
{
    if (fmc_cell_number(text, decimal, value))
        return TRUE;
    if (read_clock(text, value)) {
        *unit = FMC_UNIT_MINUTES;
        return TRUE;
    }
    gsize length = strspn(text, "0123456789., ");
    g_autofree char *number = g_strndup(text, length);
    /* “4 Km” is a distance, but “4 S” is a latitude and “4M” a name. */
    gboolean has_case = length == 0 || strlen(text + length) < 2;
    g_autofree char *word = has_case ? g_strdup(text + length) : g_ascii_strdown(text + length, -1);
    for (FmcUnit named = 0; length > 0 && named < FMC_UNIT_COUNT; named++) {
        if (!strchr(word, ' ') && fmc_words_include(unit_words[named], word) &&
            fmc_cell_number(number, decimal, value)) {
            *unit = named;
            return TRUE;
        }
    }
    return FALSE;
}
