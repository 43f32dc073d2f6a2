/* A drawing as the page shows it: SVG for all that Cairo draws, and for each surface what WebGL needs. */
#pragma once

#include "model/teach/focus.h"
#include "render/picture/picture.h"
#include "render/web/pack.h"

#define SHEET_FONT_SIZE 13.0

/* A sheet is scaled to the room that it gets, so two sizes serve all screens. */
typedef enum { SCREEN_WIDE, SCREEN_NARROW, N_SCREENS } Screen;

typedef struct {
    Point sizes[N_SCREENS];
    Style style;   /* but for is_dark */
    bool is_graph; /* one plot with linear axes, which the page may magnify between them */
    Focus focus;   /* is marked on the first surface */
} SheetFormat;

/* The scenes that a drawing has painted. */
typedef struct {
    int count;
    Scene *all[PICTURE_MAX_SCENES];
} SheetScenes;

void sheet_scenes_clear(SheetScenes *scenes);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SheetScenes, sheet_scenes_clear)

SheetScenes sheet_scenes_of(const Drawable *drawable, const SheetFormat *format);

/* Adds it for each screen, light and dark. Returns the number of the object that lists those. */
int sheet_add(Pack *pack, const Drawable *drawable, const SheetFormat *format);
