"use strict";
exports.id = 560;
exports.ids = [560];
exports.modules = {

/***/ 5560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ CONFIG_VERSION),
  parseConfig: () => (/* binding */ parseConfig)
});

// UNUSED EXPORTS: parseList

// EXTERNAL MODULE: ./src/spec/aliases.ts
var aliases = __webpack_require__(2272);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/spec/items.ts
var items = __webpack_require__(2147);
// EXTERNAL MODULE: ./src/spec/options.ts
var options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/spec/tokens.ts
var spec_tokens = __webpack_require__(1705);
// EXTERNAL MODULE: ./src/spec/values.ts
var values = __webpack_require__(5);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/spec/limits.ts
var limits = __webpack_require__(9043);
;// CONCATENATED MODULE: ./src/spec/yaml-tree.ts



const MAX_DEPTH = 30;
/** What pasting from a web page leaves behind, and YAML's own messages do not name. */
const SLIPS = [
    [/\u00a0/, 'The line holds a no-break space; type a plain one instead.'],
    [/^\s*```/, "Remove Markdown's ``` lines."],
];
function yaml_tree_parseTree(text, origin) {
    const lineCounter = new dist/* LineCounter */.HN();
    const document = (0,dist/* parseDocument */.Tp)(text, {
        schema: 'failsafe',
        lineCounter,
        uniqueKeys: false,
        prettyErrors: false,
    });
    const at = (offset = 0) => ({ ...origin, line: lineCounter.linePos(offset).line });
    const [error] = document.errors;
    if (error) {
        const place = at(error.pos[0]);
        const line = text.split('\n')[place.line - 1] ?? '';
        const fix = SLIPS.find(([slip]) => slip.test(line))?.[1] ??
            'Check the indentation, and put quotes around text that starts with @ or holds ": ".';
        throw new errors/* InputError */.dz(`this is not valid YAML (${error.message}). ${fix}`, place);
    }
    const anchors = new Map();
    const targets = new Map();
    (0,dist/* visit */.YR)(document, {
        Node(_, node) {
            if ((0,dist/* isAlias */.Vj)(node))
                targets.set(node, anchors.get(node.source));
            else if (node.anchor)
                anchors.set(node.anchor, node);
        },
    });
    let nodes = 0;
    function convert(node, depth, outer) {
        if (++nodes > limits/* LIMITS */.b.yamlNodes || depth > MAX_DEPTH) {
            const limit = `${limits/* LIMITS */.b.yamlNodes} values or ${MAX_DEPTH} levels`;
            throw new errors/* InputError */.dz(`this expands to more than ${limit}. Remove anchors that repeat one another.`, outer);
        }
        if ((0,dist/* isAlias */.Vj)(node)) {
            const target = targets.get(node);
            if (target)
                return convert(target, depth + 1, outer);
            throw new errors/* InputError */.dz(`there is no anchor &${node.source}. Put quotes around text that starts with *.`, outer);
        }
        if (!(0,dist/* isSeq */.oP)(node) && !(0,dist/* isMap */.jh)(node)) {
            return (0,dist/* isScalar */.jn)(node)
                ? { text: String(node.value), place: at(node.range?.[0]) }
                : { text: '', place: outer };
        }
        const place = at(node.range?.[0]);
        if ((0,dist/* isSeq */.oP)(node))
            return { list: node.items.map((each) => convert(each, depth + 1, place)), place };
        const entries = node.items.map((pair) => {
            const key = convert(pair.key, depth + 1, place);
            if (!('text' in key))
                throw new errors/* InputError */.dz('a key must be plain text.', key.place);
            return { key: key.text, value: convert(pair.value, depth + 1, key.place), place: key.place };
        });
        return { entries: applyMerges(entries), place };
    }
    return convert(document.contents, 0, at());
}
/** Resolves `<<: *anchor`; a mapping's own keys win. */
function applyMerges(entries) {
    const own = new Map();
    for (const entry of entries.filter(({ key }) => key !== '<<')) {
        if (own.has(entry.key))
            throw new errors/* InputError */.dz(`"${entry.key}" appears twice. Keep one.`, entry.place);
        own.set(entry.key, entry);
    }
    const merged = entries
        .filter(({ key }) => key === '<<')
        .flatMap(({ value }) => ('list' in value ? value.list : [value]))
        .flatMap((tree) => ('entries' in tree ? tree.entries : []));
    return [...merged.filter(({ key }) => !own.has(key)), ...own.values()];
}

;// CONCATENATED MODULE: ./src/spec/config.ts







const CONFIG_VERSION = 1;
const isEmpty = (tree) => 'text' in tree && ['', '~', 'null'].includes(tree.text);
function entriesOf(tree, what) {
    if ('entries' in tree)
        return tree.entries;
    if (isEmpty(tree))
        return [];
    throw new errors/* InputError */.dz(`${what} must be a mapping, with "key: value" on each line.`, tree.place);
}
function textOf(tree) {
    if ('text' in tree)
        return tree.text;
    throw new errors/* InputError */.dz('expected one value here, not a list or a mapping. If it is text, put quotes around it.', tree.place);
}
function optionOf({ key, place }, among) {
    const option = (0,options/* optionOfKey */.is)(key, among);
    if (option)
        return option;
    const keys = among.map((name) => name.replaceAll('-', '_'));
    throw new errors/* InputError */.dz(`"${key}" is not a key here.${(0,errors/* suggest */.ZA)(key, keys)}`, place);
}
/** An item's flags: text as on the command line, or a mapping of options. */
function partsOf(tree, place) {
    if (isEmpty(tree))
        return [];
    if ('text' in tree)
        return (0,items/* parseParts */.i)(tree.text, { ...place, text: `${place.text}: ${tree.text}` });
    if ('list' in tree)
        return tree.list.flatMap((each) => partsOf(each, place));
    return tree.entries.flatMap((entry) => settingsOf(optionOf(entry, options/* ITEM_OPTIONS */.ZV), entry.value));
}
/** cmany's `create_proj` joins variables and macros with spaces. */
function spaceSeparated(option, line, place) {
    const shape = { 'cmake-vars': /^[A-Za-z_][\w:]*=.*[^,]$/, defines: /^[A-Za-z_]\w*(=.*[^,])?$/ }[option];
    const tokens = shape ? (0,spec_tokens/* words */.aL)(line, { ...place, text: line }).map((token) => token.text) : [];
    return tokens.length > 1 && tokens.every((token) => shape?.test(token)) ? tokens : [line];
}
function settingsOf(option, tree) {
    if (isEmpty(tree))
        return [];
    const { kind } = options/* OPTIONS */.lw[option];
    const setting = (text, place) => ({ option, text, place: { ...place, text } });
    if ((0,options/* isSingle */.vX)(option))
        return [setting(textOf(tree), tree.place)];
    if ('text' in tree) {
        const lines = tree.text.split('\n').filter((line) => !/^\s*(#|$)/.test(line));
        return lines
            .flatMap((line) => spaceSeparated(option, line, tree.place))
            .map((text) => setting(text, tree.place));
    }
    if ('list' in tree) {
        const plain = tree.list.every((each) => 'text' in each);
        // The labels of a runner are one value, which a later one replaces.
        if (plain && options/* OPTIONS */.lw[option].replaces)
            return [setting(tree.list.map(textOf).join(','), tree.place)];
        return tree.list.flatMap((each) => settingsOf(option, each));
    }
    return tree.entries.map(({ key, value, place }) => {
        if (kind === 'items')
            return { ...setting(key, place), parts: partsOf(value, { ...place, text: key }) };
        if (kind === 'variables' || kind === 'pairs')
            return setting(`${key}=${(0,spec_tokens/* quote */.hD)(textOf(value))}`, place);
        if (kind === 'macros')
            return setting(isEmpty(value) ? key : `${key}=${textOf(value)}`, place);
        throw new errors/* InputError */.dz(`${option} takes a list, not a mapping. If this is text, put quotes around it.`, place);
    });
}
const COMPILER_KEYS = {
    ...Object.fromEntries(aliases/* ALIAS_COMPILERS */.OH.map((name) => [name, name])),
    'g++': 'gcc',
    'clang++': 'clang',
    icc: 'intel',
    vs: 'msvc',
};
function flagsOf(tree) {
    return settingsOf('cxxflags', tree).flatMap(({ text, place }) => (0,values/* readValues */.N$)('cxxflags', text, place));
}
function aliasOf({ key: name, value }) {
    if (!('entries' in value))
        return { gnu: flagsOf(value), msvc: flagsOf(value) };
    const alias = {};
    for (const { key, value: flags, place } of value.entries) {
        if (/^desc(ription)?$/i.test(key))
            continue;
        for (const compiler of key.toLowerCase().split(/\s*,\s*/)) {
            const known = Object.keys(COMPILER_KEYS);
            if (!known.includes(compiler)) {
                throw new errors/* InputError */.dz(`"${compiler}" in alias ${name} is not a compiler.${(0,errors/* suggest */.ZA)(compiler, known)}`, place);
            }
            alias[COMPILER_KEYS[compiler]] = flagsOf(flags);
        }
    }
    return alias;
}
/** Reads a `cmany.yml`. `origin.base` is the folder that its relative paths start from. */
function parseConfig(text, origin) {
    let settings = [];
    let aliases = {};
    for (const { key, value, place } of entriesOf(yaml_tree_parseTree(text, origin), 'the file')) {
        const section = key.toLowerCase().replaceAll('-', '_');
        if (section === 'project') {
            const given = entriesOf(value, key).flatMap((entry) => settingsOf(optionOf(entry, options/* FILE_OPTIONS */.IY), entry.value));
            settings = settings.concat(given);
        }
        else if (section === 'flag_aliases') {
            aliases = {
                ...aliases,
                ...Object.fromEntries(entriesOf(value, key).map((each) => [each.key, aliasOf(each)])),
            };
        }
        else if (section === 'version') {
            if (textOf(value) === String(CONFIG_VERSION))
                continue;
            throw new errors/* InputError */.dz(`this release reads version ${CONFIG_VERSION} of the file. Update cmany.`, place);
        }
        else if (!section.startsWith('x_')) {
            const sections = ['project', 'flag_aliases', 'version'];
            const fix = (0,options/* optionOfKey */.is)(key, options/* FILE_OPTIONS */.IY) ? ' Indent it under "project:".' : (0,errors/* suggest */.ZA)(key, sections);
            throw new errors/* InputError */.dz(`"${key}" is not a top-level key.${fix}`, place);
        }
    }
    return { settings, aliases };
}
/** Reads an action input that holds a YAML or JSON list. */
function parseList(option, text) {
    // A dashed list is taken line by line: unlike YAML, that allows "- b: @a".
    const lines = text.split(/\r?\n/);
    if (!lines.every((line) => /^\s*(#|$|-\s[^{]*$)/.test(line))) {
        return settingsOf(option, parseTree(text, { source: option }));
    }
    return lines.flatMap((line, at) => {
        const content = /^\s*-\s+(.*\S)/.exec(line)?.[1];
        return content ? [{ option, text: content, place: { source: option, line: at + 1, text: content } }] : [];
    });
}


/***/ })

};
;