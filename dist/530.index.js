export const id = 530;
export const ids = [530];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 81530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TRANSFERS: () => (/* binding */ TRANSFERS),
/* harmony export */   serveTransfers: () => (/* binding */ serveTransfers)
/* harmony export */ });
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53053);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17800);




/** The cache library takes paths as globs. */
const literalGlob = (file) => file.replace(/[[*?]/g, '[$&]').replace((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) === '/' ? /\\/g : /$^/, '\\\\');
/** The library puts the workspace unquoted on tar's command line, so it is given one without spaces. */
function avoidSpaces() {
    const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
    if (/[\s"]/.test(workspace))
        process.env.GITHUB_WORKSPACE = node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(workspace).root;
}
/** What the worker does. Each library is loaded when it is first needed. */
const TRANSFERS = {
    async loadCache() {
        await Promise.all(/* import() */[__webpack_require__.e(955), __webpack_require__.e(838), __webpack_require__.e(824), __webpack_require__.e(275), __webpack_require__.e(142)]).then(__webpack_require__.bind(__webpack_require__, 60142));
    },
    async restore(folder, keys) {
        const { restoreCache } = await Promise.all(/* import() */[__webpack_require__.e(955), __webpack_require__.e(838), __webpack_require__.e(824), __webpack_require__.e(275), __webpack_require__.e(142)]).then(__webpack_require__.bind(__webpack_require__, 60142));
        return restoreCache([literalGlob(folder)], keys[0], keys.slice(1));
    },
    async save(folder, key) {
        const { saveCache } = await Promise.all(/* import() */[__webpack_require__.e(955), __webpack_require__.e(838), __webpack_require__.e(824), __webpack_require__.e(275), __webpack_require__.e(142)]).then(__webpack_require__.bind(__webpack_require__, 60142));
        return saveCache([literalGlob(folder)], key);
    },
    async upload({ name, files, root, retentionDays, replace }) {
        const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(955), __webpack_require__.e(838), __webpack_require__.e(824), __webpack_require__.e(275), __webpack_require__.e(888)]).then(__webpack_require__.bind(__webpack_require__, 37888));
        // The files are compressed already.
        const upload = () => client.uploadArtifact(name, files, root, { retentionDays, compressionLevel: 0 });
        try {
            return await upload();
        }
        catch (error) {
            if (!replace || !(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error).includes('(409)'))
                throw error;
            await client.deleteArtifact(name);
            return upload();
        }
    },
};
function serveTransfers() {
    const port = node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.parentPort;
    const reply = (message) => port.postMessage(message);
    avoidSpaces();
    // The libraries report through workflow commands; the main thread decides what becomes of those.
    process.stdout.write = process.stderr.write = (chunk) => {
        reply({ output: Buffer.from(chunk).toString() });
        return true;
    };
    const children = new Set();
    const report = () => reply({ children: [...children].flatMap((child) => child.pid ?? []) });
    (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__.subscribe)('child_process', (message) => {
        const child = message.process;
        children.add(child);
        child.once('spawn', report).once('exit', () => children.delete(child) && report());
    });
    port.on('message', ({ method, args }) => {
        const methods = TRANSFERS;
        methods[method](...args).then((result) => reply({ result }), (error) => reply({ error: (0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error) }));
    });
}


/***/ }),

/***/ 17800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   dz: () => (/* binding */ InputError),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** A failure that the user can act on, as opposed to a bug of ours. It is shown without a stack. */
class UserError extends Error {
}
/** Bad input, or a machine that lacks what the input asks for. */
class InputError extends UserError {
    constructor(message, place) {
        super(place ? `${describePlace(place)}: ${message}` : message);
    }
}
function describePlace({ source, line, text }) {
    const where = line === undefined ? source : `${source}, line ${line}`;
    return text ? `${where}: "${shorten(text)}"` : where;
}
function shorten(text, most = 120) {
    return text.length > most ? `${text.slice(0, most)}…` : text;
}
function plural(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
/** "a, b, c and 4 more". */
function listSome(names, most = 12) {
    const rest = names.length - most;
    return rest > 0 ? `${names.slice(0, most).join(', ')} and ${rest} more` : names.join(', ');
}
function nearest(word, candidates) {
    const wanted = word.slice(0, 200).toLowerCase();
    let best;
    let least = Infinity;
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, candidate.toLowerCase());
        if (edits < least)
            [best, least] = [candidate, edits];
    }
    return best;
}
/** A sentence to append to an error: the likely name if one is close, otherwise the choices. */
function suggest(word, candidates, otherwise) {
    const best = nearest(word, candidates);
    if (best === undefined)
        return otherwise ?? '';
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.slice(0, 200).toLowerCase(), best.toLowerCase());
    if (edits <= Math.max(2, best.length / 3))
        return ` Did you mean "${best}"?`;
    return otherwise ?? ` The choices are ${listSome(candidates)}.`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}


/***/ })

};
