// Generated from the OpenAPI document by `npm run generate`.

export interface paths {
    "/sign-in-options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See how people sign in, and what they must prove
         * @description Needs no sign-in.
         */
        get: operations["getSignInOptions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/applications": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Apply to become a vendor
         * @description A user has one pending application at most. A reserved slug is a 400, and whether one is taken is checked at approval. Within the wait after a rejection, it is a 409 that names the day. While a required answer is missing, the application awaits its applicant.
         *
         *     Needs a signed-in user, whose address is verified if `REQUIRE_VERIFIED_EMAIL` is on.
         */
        post: operations["submitApplication"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/applications/my": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your applications, newest first
         * @description Needs a signed-in user.
         */
        get: operations["listMyApplications"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/applications/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Amend your application
         * @description Only while it awaits you. It gets the next revision, and goes back to the reviewer once no required answer is due, rejected or expired. An answer that is not sent stays, and `null` removes one. To stand by a rejected answer, say why in `replies`.
         *
         *     Needs a signed-in user.
         */
        patch: operations["amendApplication"];
        trace?: never;
    };
    "/vendor/applications/{id}/withdraw": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw your application
         * @description This is final. You may apply again.
         *
         *     Needs a signed-in user.
         */
        post: operations["withdrawApplication"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/slugs/{slug}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See whether a slug is free
         * @description This reserves nothing.
         *
         *     Needs a signed-in user.
         */
        get: operations["checkSlug"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/form": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read what the marketplace asks
         * @description Needs a signed-in user.
         */
        get: operations["getForm"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/draft": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read your draft, with what applies and what is wrong
         * @description With nothing saved, it is empty.
         *
         *     Needs a signed-in user.
         */
        get: operations["getDraft"];
        /**
         * Save your draft, as typed
         * @description It replaces the last one, and ends when you submit or amend. Only you can read it. Send `replaces` if another device may have saved meanwhile.
         *
         *     Needs a signed-in user.
         */
        put: operations["saveDraft"];
        post?: never;
        /**
         * Discard your draft
         * @description Needs a signed-in user.
         */
        delete: operations["deleteDraft"];
        options?: never;
        head?: never;
        /**
         * Save some changes to your draft, beside those of another device
         * @description Changes to different answers, or to different files, parts or entries of one, all hold. A group's entry is known by its `$entry`, or else by its place. Where both changed the same part, the stored answer stays and is named in `conflicts`. A repeat changes nothing. If the form was sent, withdrawn or decided meanwhile, it is a 409.
         *
         *     Needs a signed-in user.
         */
        patch: operations["editDraft"];
        trace?: never;
    };
    "/vendor/files": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the files that you uploaded, newest first
         * @description Needs a signed-in user.
         */
        get: operations["listMyFiles"];
        put?: never;
        /**
         * Upload a file
         * @description A PDF, JPEG, PNG, WebP or HEIC file of at most 20 MiB. Give its id in the `fileIds` of a document, a message or an appeal. One that is in no draft and has not been sent after 24 hours is deleted. Passing your quota is a 413.
         *
         *     Needs a signed-in user.
         */
        post: operations["uploadFile"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/files/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a file
         * @description For its uploader, the owners and admins of a vendor whose answers hold it, and whoever may read a message or an appeal that holds it. A file that waits for its virus scan, or failed it, is a 409.
         *
         *     Needs a signed-in user.
         */
        get: operations["downloadFile"];
        put?: never;
        post?: never;
        /**
         * Delete a file that you have not submitted
         * @description Needs a signed-in user.
         */
        delete: operations["deleteFile"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/files/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Open an application's file
         * @description Each opening is on the application's timeline. A file that waits for its virus scan, or failed it, is a 409.
         *
         *     Needs the permission `vendor: approve`.
         */
        get: operations["openFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/language": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read your language, and those on offer
         * @description Needs a signed-in user.
         */
        get: operations["getLanguage"];
        /**
         * Choose your language
         * @description It also holds for mail that is still queued. `de-AT` is taken as `de`, unless it is offered itself.
         *
         *     Needs a signed-in user.
         */
        put: operations["chooseLanguage"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List applications
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listApplications"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export applications as CSV
         * @description Every match, streamed. An apostrophe goes before whatever a spreadsheet could take for a formula.
         *
         *     Needs the permission `vendor: view`.
         */
        get: operations["exportApplications"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an application, with its applicant and flags
         * @description Needs the permission `vendor: view`.
         */
        get: operations["getApplication"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an application's history, oldest first
         * @description On your own application, you see no colleague's note.
         *
         *     Needs the permission `vendor: view`.
         */
        get: operations["getTimeline"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/request-changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send an application back to its applicant
         * @description It stays pending, the review clock stops, a first approval ends, and the applicant gets the message by mail, with every problem in their answers.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["requestChanges"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/claim": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Claim an application
         * @description A colleague's claim is a 409, unless `force` is true. A claim never blocks a decision.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["claimApplication"];
        /**
         * Release a claim
         * @description A colleague's claim is a 409, unless `force` is true. A claim never blocks a decision.
         *
         *     Needs the permission `vendor: approve`.
         */
        delete: operations["releaseApplication"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/notes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add a note that only staff see
         * @description Needs the permission `vendor: approve`.
         */
        post: operations["addNote"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/stats": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read counts, decisions a day and time to decision
         * @description Needs the permission `vendor: view`.
         */
        get: operations["getStats"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/requirements/{key}/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept one answer
         * @description Needs the permission `vendor: approve`.
         */
        post: operations["acceptRequirement"];
        /**
         * Take back the acceptance of one answer
         * @description It is `provided` again, or gets back the rejection or waiver that the acceptance replaced.
         *
         *     Needs the permission `vendor: approve`.
         */
        delete: operations["withdrawAcceptance"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/requirements/{key}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject one answer
         * @description The application stays with the reviewer. Request changes to mail all problems together.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["rejectRequirement"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/requirements/{key}/waive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Waive one requirement
         * @description Needs the permission `vendor: approve`.
         */
        post: operations["waiveRequirement"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/requirements/{key}/reveal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read a sensitive answer whole
         * @description Each time is on the timeline.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["revealAnswer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/checks/{key}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Answer an application's check
         * @description An answer counts after a time-out too, and replaces an earlier one. A person's `passed` after a failure marks the check `overruled`. It is a 409 for another revision, and once the application is no longer pending.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["answerCheck"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/checks/{key}/run": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask an application's check again
         * @description It is pending until the new answer comes.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["runCheck"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/checks/{key}/reveal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read an application's finding whole
         * @description For a check that reads a sensitive answer. Each time is on the timeline.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["revealFinding"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/checks/{key}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Answer a vendor's check, or that of its proposals
         * @description It is a 409 if the request that `checkId` names is outdated.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["answerVendorCheck"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/checks/{key}/run": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask a vendor's check again
         * @description The vendor keeps its last result until the new answer comes.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["runVendorCheck"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/checks/{key}/reveal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read a vendor's finding whole
         * @description For a check that reads a sensitive answer. Each time is on the timeline.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["revealVendorFinding"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/checks/{key}/run": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the progress of a check's latest recheck
         * @description Needs the permission `vendor: view`.
         */
        get: operations["getRecheck"];
        put?: never;
        /**
         * Ask a check again for every vendor
         * @description It goes on in the background, after applicants' checks. Until one has asked every vendor, this gives that one.
         *
         *     Needs the permission `policy: manage`.
         */
        post: operations["recheckVendors"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/rechecks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the last 20 rechecks with their progress, newest first
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listRechecks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/sanctions/lists": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the sanctions lists that are loaded
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listSanctionsLists"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/sanctions/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Search the sanctions lists for up to 1,000 names
         * @description Gives one result each, in order, and stores nothing. It is a 409 while there is no list to search.
         *
         *     Needs the permission `vendor: view`.
         */
        post: operations["searchSanctions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/sanctions/hits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the hits on applications and vendors, oldest first
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listHits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/sanctions/hits/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a hit
         * @description Needs the permission `vendor: view`.
         */
        get: operations["getHit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/sanctions/hits/{id}/dismiss": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Say that the party is not the listed one
         * @description It lasts until the party's name or birth date changes, or the entry's do. With the last hit dismissed, the check has passed, as overruled. A hold stays. It is a 409 if the hit is decided, unless `replaces` says so.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["dismissHit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/sanctions/hits/{id}/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Say that the party is the listed one
         * @description The check stays failed, also if the seller changes the name. Under `onFail: hold`, a vendor is held. It rejects and suspends nobody. It is a 409 if the hit is decided, unless `replaces` says so.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["confirmHit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/sanctions/hits/{id}/reveal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read a hit's party whole
         * @description For a party with a sensitive name or birth date. Each time is on the timeline.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["revealHitParty"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/policy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the policy in force
         * @description At first it is version 0, which asks nothing.
         *
         *     Needs the permission `vendor: view`.
         */
        get: operations["getPolicy"];
        /**
         * Publish a policy
         * @description The body is JSON or YAML. The same policy again makes no new version. A 400 lists every fault, with its line.
         *
         *     Needs the permission `policy: manage`.
         */
        put: operations["publishPolicy"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/policy/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List every published version, newest first
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listPolicyVersions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/policy/presets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List policies to start from
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listPolicyPresets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/policy/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check a policy, and try its form
         * @description Nothing is stored.
         *
         *     Needs the permission `vendor: view`.
         */
        post: operations["checkPolicy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/policy/impact": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * See what publishing a policy would erase, and which terms it would change
         * @description The body is JSON or YAML, and nothing is stored.
         *
         *     Needs the permission `policy: manage`.
         */
        post: operations["getPolicyImpact"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/policy/trial": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * See what a policy's rules would have done
         * @description The body is JSON or YAML, and nothing is stored. Each application is judged by the flags that it had when it reached the reviewer.
         *
         *     Needs the permission `policy: manage`.
         */
        post: operations["tryPolicy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/policy/rollout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move all vendors to the policy in force
         * @description It goes on in the background, and what is newly required falls due. Asking again gives the one that is running.
         *
         *     Needs the permission `policy: manage`.
         */
        post: operations["rollOutPolicy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/policy/rollouts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the last 20 rollouts with their progress, newest first
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listRollouts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve an application
         * @description Creates the organization, its owner and the vendor profile, and mails the applicant. It accepts every answer that is `provided`. A taken slug is a 409 `UNIQUE_VIOLATION`. A banned applicant is a 409 `CONFLICT`, and so is a required answer that is due, rejected or expired: `errors` names each. Where a rule asks for two people, the first gets 200 and an application that is still pending, and the same person again or an API key gets 409. Under `selfApproval: false`, your own application is a 403, also with a key that you made.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["approveApplication"];
        /**
         * Withdraw your first approval
         * @description The revision still takes two people. A colleague's approval is a 403, and it is a 409 if there is none.
         *
         *     Needs the permission `vendor: approve`.
         */
        delete: operations["withdrawApproval"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/approval-preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read what your approval would do, and what speaks against it
         * @description It changes nothing.
         *
         *     Needs the permission `vendor: approve`.
         */
        get: operations["previewApproval"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject an application
         * @description The applicant gets the reason by mail, and may apply again once any wait is over.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["rejectApplication"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/decisions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make up to 100 decisions
         * @description Gives one result each, in order. A bad item has its own error, and does not stop the others. An approval is a 409 until the application has passed its sanctions screening, with every hit dismissed.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["decideMany"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/decisions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a decision's outcome
         * @description A 202 points here. `outcome` is null until the workflow has carried the decision out.
         *
         *     Needs the permission `vendor: view`.
         */
        get: operations["getDecision"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List vendors
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listVendors"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export vendors as CSV
         * @description Every match, streamed. An apostrophe goes before whatever a spreadsheet could take for a formula.
         *
         *     Needs the permission `vendor: view`.
         */
        get: operations["exportVendors"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a vendor, with its members, files, checks, hold and proposals' flags
         * @description Needs the permission `vendor: view`.
         */
        get: operations["getVendor"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a vendor's history from its application on, oldest first
         * @description Needs the permission `vendor: view`.
         */
        get: operations["getVendorTimeline"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/disclosure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a vendor's public answers, for a storefront to show
         * @description A proposal is never among them.
         *
         *     Needs the permission `vendor: view`.
         */
        get: operations["getDisclosure"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/suspend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Suspend a vendor
         * @description Closes its routes at once, and mails its owners the reason. It replaces a suspension for a lapse, and no cure ends it.
         *
         *     Needs the permission `vendor: suspend`.
         */
        post: operations["suspendVendor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/reinstate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reinstate a suspended vendor
         * @description One that is still past due has the policy's `grace` before it is suspended again.
         *
         *     Needs the permission `vendor: suspend`.
         */
        post: operations["reinstateVendor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/hold": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Put a vendor on hold
         * @description It tells your systems to stop paying out, and the seller is not told. While it lasts, no rule accepts a proposal and nothing of the vendor is erased.
         *
         *     Needs the permission `vendor: suspend`.
         */
        post: operations["holdVendor"];
        /**
         * End a vendor's hold
         * @description Needs the permission `vendor: suspend`.
         */
        delete: operations["releaseVendor"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/close": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See when a vendor would close, and when it would be erased
         * @description Needs the permission `vendor: suspend`.
         */
        get: operations["getClosingTerms"];
        put?: never;
        /**
         * Close a vendor, after notice
         * @description Its owners get the reason at once. It closes for good after the policy's `closingNotice`, and its slug stays taken.
         *
         *     Needs the permission `vendor: suspend`.
         */
        post: operations["closeVendor"];
        /**
         * Call a closing off, while its notice runs
         * @description Needs the permission `vendor: suspend`.
         */
        delete: operations["callOffClosing"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/profile": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read your session's active vendor
         * @description `answers` and `requirements` are empty for a member who is neither owner nor admin.
         *
         *     Needs a member of the session's active vendor.
         */
        get: operations["getProfile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Edit your vendor's email, phone or description
         * @description Needs an owner or admin of the session's active vendor.
         */
        patch: operations["editProfile"];
        trace?: never;
    };
    "/vendor/close": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close your vendor, at once and for good
         * @description Needs an owner of the session's active vendor, unless staff have suspended it.
         */
        post: operations["closeOwnVendor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/memberships": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the vendors that you belong to, suspended and closed ones too
         * @description Needs a signed-in user.
         */
        get: operations["listMemberships"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/requirements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read your vendor, with what is due and what is under review
         * @description Needs an owner or admin of the session's active vendor, which may be suspended.
         */
        get: operations["getOwnRequirements"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Propose new answers, or a new name
         * @description The old values stay in force until staff accept the new ones, and every owner is mailed. A consent needs no review. Sending the answer in force confirms it, or takes a proposal back. `null` removes an optional answer.
         *
         *     Needs an owner or admin of the session's active vendor, which may be suspended.
         */
        patch: operations["proposeChanges"];
        trace?: never;
    };
    "/admin/vendors/{id}/requirements/{key}/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Put a proposal in force
         * @description Without a proposal, it ends a request or a recertification of the answer in force. Where a rule asks for two people, the first is only noted in `approvals`.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["acceptVendorRequirement"];
        /**
         * Take back your first approval of a proposal
         * @description Needs the permission `vendor: approve`.
         */
        delete: operations["withdrawVendorApproval"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/requirements/{key}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject a proposal
         * @description The owners get the message. Without a proposal, it rejects the answer in force, which falls due.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["rejectVendorRequirement"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/requirements/{key}/waive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Waive one of a vendor's requirements
         * @description It no longer falls due, until it is requested or a new answer is accepted.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["waiveVendorRequirement"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/requirements/{key}/request": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask a vendor for an answer again
         * @description It falls due, with a deadline of the policy's `grace`.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["requestVendorRequirement"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/requirements/{key}/reveal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read a vendor's sensitive answer whole, and the one proposed
         * @description Each time is on the timeline.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["revealVendorAnswer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/applications/{id}/messages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read your application's conversation, oldest first
         * @description After the approval, it is a 403 unless you are still an owner or admin of the vendor.
         *
         *     Needs a signed-in user.
         */
        get: operations["listMyApplicationMessages"];
        put?: never;
        /**
         * Write to the marketplace about your application
         * @description Needs a signed-in user.
         */
        post: operations["sendMyApplicationMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/messages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read your vendor's conversation, oldest first
         * @description Needs an owner or admin of the session's active vendor, whatever its status.
         */
        get: operations["listMyVendorMessages"];
        put?: never;
        /**
         * Write to the marketplace for your vendor
         * @description Needs an owner or admin of the session's active vendor, whatever its status.
         */
        post: operations["sendMyVendorMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/messages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an application's conversation, oldest first
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listApplicationMessages"];
        put?: never;
        /**
         * Write in an application's conversation
         * @description The seller sees the marketplace as the sender. They are mailed, unless they were within five minutes and have not written since.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["sendApplicationMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/applications/{id}/messages/mark-answered": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Say that an application's conversation needs no reply
         * @description The seller is not told.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["markApplicationMessagesAnswered"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/messages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a vendor's conversation, oldest first
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listVendorMessages"];
        put?: never;
        /**
         * Write in a vendor's conversation
         * @description The seller sees the marketplace as the sender. They are mailed, unless they were within five minutes and have not written since.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["sendVendorMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendors/{id}/messages/mark-answered": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Say that a vendor's conversation needs no reply
         * @description The seller is not told.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["markVendorMessagesAnswered"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/appealable-decisions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List what can be appealed, and until when
         * @description Your rejections, and the decisions about your vendors. Only an owner can appeal those.
         *
         *     Needs a signed-in user.
         */
        get: operations["listAppealableDecisions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/appeals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your appeals and those of the vendors that you own, newest first
         * @description Needs a signed-in user.
         */
        get: operations["listMyAppeals"];
        put?: never;
        /**
         * Appeal against a decision
         * @description For the applicant, or one of the vendor's owners. It is a 409 if the policy allows no appeals, no such decision stands, it has been appealed before, or the time is up.
         *
         *     Needs a signed-in user.
         */
        post: operations["openAppeal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/appeals/{id}/withdraw": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw your appeal
         * @description This is final. A closing that waited for it goes ahead.
         *
         *     Needs a signed-in user.
         */
        post: operations["withdrawAppeal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/appeals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List appeals: the open ones by their due time, then the others, latest first
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listAppeals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/appeals/stats": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a year's appeals by kind and outcome, with the time to decide them
         * @description An appeal counts in the year in which it was opened, also after it has been erased.
         *
         *     Needs the permission `vendor: view`.
         */
        get: operations["getAppealStats"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/appeals/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an appeal, with the decision that it is against
         * @description Needs the permission `vendor: view`.
         */
        get: operations["getAppeal"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/appeals/{id}/grant": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Grant an appeal
         * @description Reinstates the vendor, calls its closing off, or opens a new application with the same answers and files. That is a 409 while the applicant has another pending application. The seller gets the reason by mail. An appeal about a vendor needs "vendor: suspend". Unless the policy has `sameReviewer: true`, it is a 403 for whoever made the original decision.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["grantAppeal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/appeals/{id}/refuse": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Refuse an appeal
         * @description A closing that waited for it goes ahead. The seller gets the reason by mail. An appeal about a vendor needs "vendor: suspend". Unless the policy has `sameReviewer: true`, it is a 403 for whoever made the original decision.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["refuseAppeal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the last 20 imports, newest first
         * @description Needs the permission `import: manage`.
         */
        get: operations["listImports"];
        put?: never;
        /**
         * Import sellers from a CSV or XLSX file
         * @description At most 50 MiB and 200,000 rows. Each good row becomes an approved application, an owner and a vendor. A bad row stops no other, and the same file again changes nothing. A file that cannot be read as a whole is a 400.
         *
         *     Needs the permission `import: manage`.
         */
        post: operations["startImport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/imports/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an import's progress, columns and errors
         * @description Needs the permission `import: manage`.
         */
        get: operations["getImport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/imports/{id}/failed-rows": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the failed rows as CSV, to mend and send again
         * @description They are kept for 7 days, as they were sent, with sensitive answers whole.
         *
         *     Needs the permission `import: manage`.
         */
        get: operations["downloadFailedRows"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/imports/{id}/rows": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Delete the rows that an import still holds, with their errors
         * @description Its vendors and counts stay. It is a 409 while the import is running. A repeat changes nothing.
         *
         *     Needs the permission `import: manage`.
         */
        delete: operations["deleteImportRows"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/mail": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List mail that has not gone out, newest first
         * @description Needs the permission `vendor: view`.
         */
        get: operations["listUnsentMail"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/mail/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a failed mail again
         * @description It goes to the account's present address. One that is out of date is cancelled, with a 409.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["retryMail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/mail/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send all failed mail again
         * @description Mail that is out of date is cancelled instead.
         *
         *     Needs the permission `vendor: approve`.
         */
        post: operations["retryFailedMail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/vendor/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the event feed, oldest first
         * @description A reader who passes each `metadata.next` as the next `after` sees every event once.
         *
         *     Needs the permission `vendor: view`.
         */
        get: operations["listEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List webhooks
         * @description Needs the permission `webhook: manage`.
         */
        get: operations["listWebhooks"];
        put?: never;
        /**
         * Add a webhook
         * @description It gets the events that happen from now on.
         *
         *     Needs the permission `webhook: manage`.
         */
        post: operations["createWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a webhook
         * @description Needs the permission `webhook: manage`.
         */
        get: operations["getWebhook"];
        put?: never;
        post?: never;
        /**
         * Delete a webhook and its deliveries
         * @description Needs the permission `webhook: manage`.
         */
        delete: operations["deleteWebhook"];
        options?: never;
        head?: never;
        /**
         * Change a webhook's URL or events, or enable or disable it
         * @description Queued deliveries go to the new URL. Enabling it sends all that was queued or deferred meanwhile.
         *
         *     Needs the permission `webhook: manage`.
         */
        patch: operations["editWebhook"];
        trace?: never;
    };
    "/admin/webhooks/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Rotate a webhook's secret
         * @description Deliveries carry a signature from each secret that is in its overlap, up to the newest 10 old ones.
         *
         *     Needs the permission `webhook: manage`.
         */
        post: operations["rotateWebhookSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a webhook's deliveries with their attempts, newest first
         * @description Needs the permission `webhook: manage`.
         */
        get: operations["listDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/webhooks/{id}/deliveries/{deliveryId}/replay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a delivery again, now
         * @description This ends a pause that the receiver asked for. If the webhook is disabled, the delivery waits.
         *
         *     Needs the permission `webhook: manage`.
         */
        post: operations["replayDelivery"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/staff/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List open staff invitations
         * @description Needs the permission `staff: manage`.
         */
        get: operations["listStaffInvitations"];
        put?: never;
        /**
         * Invite someone to the staff
         * @description Mails a link that lasts seven days, and replaces any earlier invitation to the address.
         *
         *     Needs the permission `staff: manage`.
         */
        post: operations["inviteStaff"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/staff/invitations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Cancel a staff invitation
         * @description Needs the permission `staff: manage`.
         */
        delete: operations["cancelStaffInvitation"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/staff/invitations/look-up": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read the invitation that a link stands for
         * @description This changes nothing. It is a POST to keep the token out of URLs.
         *
         *     Needs no sign-in.
         */
        post: operations["lookUpStaffInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/staff/invitations/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept a staff invitation
         * @description A verified account accepts with its own session. Otherwise send a password: it makes the account, or replaces an unverified account's name and every way into it. With passwords off, send none, and then sign in through the provider.
         *
         *     Needs no sign-in.
         */
        post: operations["acceptStaffInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/staff": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List staff
         * @description Needs the permission `staff: manage`.
         */
        get: operations["listStaff"];
        put?: never;
        /**
         * Set a user's staff roles
         * @description The user must have signed up, and anyone can under any free address: to add someone, invite them instead. The last `superAdmin` keeps that role. Under `REQUIRE_VERIFIED_EMAIL`, a new role for an unverified account is a 409.
         *
         *     Needs the permission `staff: manage`.
         */
        post: operations["setStaffRoles"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/staff/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a member of staff, with what taking their roles away would touch
         * @description Needs the permission `staff: manage`.
         */
        get: operations["getStaffMember"];
        put?: never;
        post?: never;
        /**
         * Take away a user's staff roles
         * @description Needs the permission `staff: manage`.
         */
        delete: operations["removeStaff"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/api-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List API keys
         * @description Needs the permission `apiKey: manage`.
         */
        get: operations["listApiKeys"];
        put?: never;
        /**
         * Create an API key
         * @description Needs the permission `apiKey: manage`.
         */
        post: operations["createApiKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/api-keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke an API key
         * @description It stays listed, so that what it did can still be traced.
         *
         *     Needs the permission `apiKey: manage`.
         */
        delete: operations["revokeApiKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vendor/my-data": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download all that is held on you
         * @description If anything cannot be read, the connection breaks before the ZIP is whole.
         *
         *     Needs a signed-in user.
         */
        get: operations["downloadMyData"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Find a user by address, and see whether they can be erased
         * @description Needs the permission `erasure: manage`.
         */
        get: operations["findUsers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users/{id}/erase": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Erase a user
         * @description This cannot be undone. Their access ends at once, and a pending application is withdrawn. It is a 409 while they are staff, or the last owner of a vendor that is not closed. A repeat changes nothing.
         *
         *     Needs the permission `erasure: manage`.
         */
        post: operations["eraseUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/admin/users/{id}/erasure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See whether a user's erasure has finished
         * @description Needs the permission `erasure: manage`.
         */
        get: operations["getErasure"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** See whether the process is alive */
        get: operations["getLiveness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** See whether it can serve */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface webhooks {
    "vendor.application.submitted": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A user applied. */
        post: operations["vendor.application.submitted"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.approved": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An application was approved, and its vendor exists. */
        post: operations["vendor.application.approved"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.rejected": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An application was rejected. */
        post: operations["vendor.application.rejected"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.changes_requested": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A reviewer sent an application back to its applicant. */
        post: operations["vendor.application.changes_requested"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.amended": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An applicant sent a new revision. */
        post: operations["vendor.application.amended"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.withdrawn": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An applicant withdrew. */
        post: operations["vendor.application.withdrawn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.claimed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A reviewer took an application. */
        post: operations["vendor.application.claimed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.released": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A claim was released. */
        post: operations["vendor.application.released"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.overdue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An application passed its due time. */
        post: operations["vendor.application.overdue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.requirement_accepted": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A reviewer accepted one answer. */
        post: operations["vendor.application.requirement_accepted"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.acceptance_withdrawn": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A reviewer took back the acceptance of one answer. */
        post: operations["vendor.application.acceptance_withdrawn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.requirement_rejected": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** One answer was rejected. */
        post: operations["vendor.application.requirement_rejected"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.requirement_waived": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A reviewer waived one requirement. */
        post: operations["vendor.application.requirement_waived"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.requirement_expired": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A document expired while its application was pending. */
        post: operations["vendor.application.requirement_expired"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.check_requested": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Another system is asked to check a revision. */
        post: operations["vendor.application.check_requested"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.check_answered": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A check has passed or failed. */
        post: operations["vendor.application.check_answered"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.check_timed_out": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A check was not answered in time. */
        post: operations["vendor.application.check_timed_out"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.first_approval_given": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** One person approved an application that takes two. */
        post: operations["vendor.application.first_approval_given"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.application.first_approval_withdrawn": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The giver of a first approval took it back. */
        post: operations["vendor.application.first_approval_withdrawn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.suspended": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A vendor was suspended. */
        post: operations["vendor.suspended"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.reinstated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A suspended vendor was reinstated. */
        post: operations["vendor.reinstated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.updated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A vendor's profile, name or answers in force have changed. */
        post: operations["vendor.updated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.change_proposed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A vendor proposed a new name or new answers, which await review. */
        post: operations["vendor.change_proposed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.change_withdrawn": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A vendor took a proposal back. */
        post: operations["vendor.change_withdrawn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.requirement_accepted": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Staff accepted one of a vendor's answers. */
        post: operations["vendor.requirement_accepted"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.requirement_rejected": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** One of a vendor's answers or proposals was rejected. */
        post: operations["vendor.requirement_rejected"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.requirement_waived": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Staff waived one of a vendor's requirements. */
        post: operations["vendor.requirement_waived"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.requirement_requested": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Staff asked a vendor for an answer again. */
        post: operations["vendor.requirement_requested"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.standing_changed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A vendor's standing has changed. */
        post: operations["vendor.standing_changed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.check_requested": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Another system is asked to check a vendor's answers, or its proposals. */
        post: operations["vendor.check_requested"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.check_failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A check of a vendor's answers in force has failed. */
        post: operations["vendor.check_failed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.held": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A vendor is on hold. Stop paying it out. */
        post: operations["vendor.held"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.released": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A vendor's hold has ended. */
        post: operations["vendor.released"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.closing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Staff gave a vendor notice. */
        post: operations["vendor.closing"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.closing_cancelled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Staff called a closing off. */
        post: operations["vendor.closing_cancelled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.closed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A vendor was closed for good. */
        post: operations["vendor.closed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.member_added": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Someone joined a vendor's team. */
        post: operations["vendor.member_added"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.member_removed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Someone left a vendor's team, or was removed. */
        post: operations["vendor.member_removed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.message_sent": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A seller or staff wrote a message. Its text is in the conversation, and not in the event. */
        post: operations["vendor.message_sent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.appeal_opened": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A seller appealed against a rejection, a suspension or a notice of closing. */
        post: operations["vendor.appeal_opened"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.appeal_overdue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An appeal passed its due time. */
        post: operations["vendor.appeal_overdue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.appeal_decided": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An appeal was granted or refused. */
        post: operations["vendor.appeal_decided"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "vendor.appeal_withdrawn": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The seller withdrew an appeal, or the decision that it was against no longer stands. */
        post: operations["vendor.appeal_withdrawn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "user.erased": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A user has been erased. Erase your own copies of their data. */
        post: operations["user.erased"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface components {
    schemas: {
        SignInOptions: {
            /** @description Whether people sign up and sign in with a password. */
            password: boolean;
            /** @description The marketplace's own provider, if there is one. Its id in `/api/auth/sign-in/social` is `oidc`. */
            oidc: {
                name: string | null;
            } | null;
            /** @description For applying, joining a team and getting a staff role. */
            requireVerifiedEmail: boolean;
            /** @description Whether a staff role works only with a second factor. */
            requireStaffTwoFactor: boolean;
        };
        Submission: {
            businessName: string;
            slug: string;
            businessEmail: string;
            businessPhone: string;
            businessDescription: string;
            answers?: components["schemas"]["Answers"] | null;
            /** @description The version of the form. If another is in force, it is a 409. */
            policyVersion?: number | null;
            draft?: components["schemas"]["SeenDraft"];
        };
        /** @description By the requirement's key. */
        Answers: {
            [key: string]: unknown;
        };
        /** @description The draft that this sends. If the stored one differs, it is a 409. */
        SeenDraft: {
            /** @description Names the form that a draft fills in. It changes when that is sent, withdrawn or decided. */
            formId: string;
            updatedAt: string | null;
        };
        Application: {
            /** Format: uuid */
            id: string;
            userId: string;
            businessName: string;
            slug: string;
            businessEmail: string;
            /** @description Empty if an import gave none. */
            businessPhone: string;
            /** @description Empty if an import gave none. */
            businessDescription: string;
            /** @enum {string} */
            status: "pending" | "approved" | "rejected" | "withdrawn";
            rejectionReason: string | null;
            /** @description The reviewer's user id, the id of the API key that decided, `rule:<name>` or `import`. An applicant gets `automatic` for a rule. */
            reviewedBy: string | null;
            reviewedAt: string | null;
            revision: number;
            awaiting: ("reviewer" | "applicant") | null;
            changeRequest: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description The version that it was submitted under. */
            policyVersion: number;
            answers: components["schemas"]["Answers"];
            /** @description Those that apply. */
            requirements: components["schemas"]["Requirement"][];
        };
        Requirement: {
            key: string;
            /** @enum {string} */
            type: "text" | "number" | "boolean" | "date" | "choice" | "url" | "email" | "phone" | "country" | "address" | "vat" | "iban" | "taxId" | "document" | "group" | "consent";
            label: string;
            required: boolean;
            /** @enum {string} */
            state: "due" | "provided" | "accepted" | "waived" | "rejected" | "expired";
            /** @description Why it is `rejected`. */
            problem: {
                /** @enum {string} */
                code: "unreadable" | "incomplete" | "expired" | "mismatch" | "wrong_kind" | "other";
                message: string;
                /** @description The text as keys of the message catalogs, one for each sentence, where it has a translation. */
                messageParts?: components["schemas"]["MessagePart"][];
            } | null;
            /** @description On a consent that was given: to which version, when and by whom. */
            consent?: {
                version: string | null;
                /** Format: date-time */
                at: string;
                by: string;
            };
        };
        MessagePart: {
            key: string;
            values?: {
                [key: string]: string | number | components["schemas"]["MessagePart"];
            };
        };
        OwnApplication: {
            /** Format: uuid */
            id: string;
            userId: string;
            businessName: string;
            slug: string;
            businessEmail: string;
            /** @description Empty if an import gave none. */
            businessPhone: string;
            /** @description Empty if an import gave none. */
            businessDescription: string;
            /** @enum {string} */
            status: "pending" | "approved" | "rejected" | "withdrawn";
            rejectionReason: string | null;
            /** @description The reviewer's user id, the id of the API key that decided, `rule:<name>` or `import`. An applicant gets `automatic` for a rule. */
            reviewedBy: string | null;
            reviewedAt: string | null;
            revision: number;
            awaiting: ("reviewer" | "applicant") | null;
            changeRequest: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description The version that it was submitted under. */
            policyVersion: number;
            answers: components["schemas"]["Answers"];
            /** @description Those that apply. */
            requirements: components["schemas"]["Requirement"][];
            /** @description By language, where a rule rejected it and the policy gives its reason in several. */
            rejectionReasons?: {
                [key: string]: string;
            };
            /** @description Pages that wait for the seller, such as an identity provider's. Left out while there is none. */
            links?: components["schemas"]["SellerLink"][];
        };
        SellerLink: {
            label: string;
            /** @description By language, where the policy gives several. */
            labels?: {
                [key: string]: string;
            };
            url: string;
        };
        Amendment: {
            businessName?: string;
            slug?: string;
            businessEmail?: string;
            businessPhone?: string;
            businessDescription?: string;
            answers?: components["schemas"]["Answers"];
            /** @description By key, why a rejected answer is right. It is then `provided` again. */
            replies?: {
                [key: string]: string;
            };
            draft?: components["schemas"]["SeenDraft"];
        };
        SlugAvailability: {
            available: boolean;
            /** @description Free slugs, when this one is taken. */
            suggestions: string[];
        };
        Form: {
            policyVersion: number;
            requirements: components["schemas"]["PolicyRequirement"][];
        };
        PolicyRequirement: {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "text";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
            /** @default 2000 */
            maxLength?: number;
            /** @default false */
            multiline?: boolean;
            /** @description A regular expression of RE2, which the whole answer must match. */
            pattern?: string;
            /** @description Shown with the refusal of an answer that does not match the pattern. */
            example?: string;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "number";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
            min?: number;
            max?: number;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "boolean";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "date";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
            /** @description The earliest day, or `today`. */
            min?: string;
            /** @description The latest day, or `today`. */
            max?: string;
            /** @description For a date of birth, in years. */
            minAge?: number;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "choice";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
            options: {
                value: string;
                label: string | {
                    [key: string]: string;
                };
            }[];
            /** @default false */
            multiple?: boolean;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "url";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "email";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "phone";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "country";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
            /** @description A policy may name the sets `EU` and `EEA` here. A form lists their countries. */
            countries?: string[];
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "address";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
            /** @description A policy may name the sets `EU` and `EEA` here. A form lists their countries. */
            countries?: string[];
            /** @description Demands the postal code, in countries that have one. */
            requirePostalCode?: boolean;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "vat";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "iban";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "taxId";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
            /** @description A policy may name the sets `EU` and `EEA` here. A form lists their countries. */
            countries?: string[];
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "document";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
            /**
             * @description With `optional`, an answer without `expiresOn` says that the document does not expire.
             * @default false
             */
            expires?: boolean | "optional";
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "group";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
            fields: components["schemas"]["PolicyField"][];
            /** @description With 0, an empty list is an answer. */
            min?: number;
            /** @default 100 */
            max?: number;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "consent";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description Requirements of one section make one step of the form. */
            section?: string | {
                [key: string]: string;
            };
            /** @description CEL over earlier answers, like answers.legalForm == 'company'. */
            when?: string;
            url?: string;
            version?: string;
        };
        PolicyField: {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "text";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @default 2000 */
            maxLength?: number;
            /** @default false */
            multiline?: boolean;
            /** @description A regular expression of RE2, which the whole answer must match. */
            pattern?: string;
            /** @description Shown with the refusal of an answer that does not match the pattern. */
            example?: string;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "number";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            min?: number;
            max?: number;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "boolean";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "date";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description The earliest day, or `today`. */
            min?: string;
            /** @description The latest day, or `today`. */
            max?: string;
            /** @description For a date of birth, in years. */
            minAge?: number;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "choice";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            options: {
                value: string;
                label: string | {
                    [key: string]: string;
                };
            }[];
            /** @default false */
            multiple?: boolean;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "url";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "email";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "phone";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "country";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description A policy may name the sets `EU` and `EEA` here. A form lists their countries. */
            countries?: string[];
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "address";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description A policy may name the sets `EU` and `EEA` here. A form lists their countries. */
            countries?: string[];
            /** @description Demands the postal code, in countries that have one. */
            requirePostalCode?: boolean;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "vat";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "iban";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "taxId";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /** @description A policy may name the sets `EU` and `EEA` here. A form lists their countries. */
            countries?: string[];
        } | {
            /** @description Names the answer, in the API and in conditions. */
            key: string;
            /** @constant */
            type: "document";
            label: string | {
                [key: string]: string;
            };
            /** @description Shown below the label. */
            help?: string | {
                [key: string]: string;
            };
            /** @default true */
            required?: boolean;
            /**
             * @description Stored encrypted, and shown masked.
             * @default false
             */
            sensitive?: boolean;
            /**
             * @description No two applicants should give the same answer.
             * @default false
             */
            unique?: boolean;
            /**
             * @description A storefront may show it.
             * @default false
             */
            public?: boolean;
            /**
             * @description With `optional`, an answer without `expiresOn` says that the document does not expire.
             * @default false
             */
            expires?: boolean | "optional";
        };
        Draft: {
            businessName?: string;
            slug?: string;
            businessEmail?: string;
            businessPhone?: string;
            businessDescription?: string;
            /** @description Where the applicant left off. It is yours to name. */
            step?: string | null;
            /** @description As in an amendment. */
            replies?: {
                [key: string]: string;
            };
            answers: components["schemas"]["Answers"];
            /** @description Names the form that a draft fills in. It changes when that is sent, withdrawn or decided. */
            formId: string;
            /** @description Set while your application awaits you. The draft then amends it. */
            applicationId: string | null;
            policyVersion: number;
            /** @description Those that apply, as they would stand once it is sent. */
            requirements: components["schemas"]["Requirement"][];
            /** @description What is wrong with what was typed. */
            errors: components["schemas"]["FieldError"][];
            /** @description Set while a rejection keeps you from applying again. */
            reapplyAt: string | null;
            /** @description Null while nothing is saved. */
            updatedAt: string | null;
        };
        FieldError: {
            path: (string | number)[];
            code: string;
            message: string;
            /** @description The text as keys of the message catalogs, one for each sentence, where it has a translation. */
            messageParts?: components["schemas"]["MessagePart"][];
            /** @description For an answer with parts, the path inside it. */
            field?: (string | number)[];
            /** @description For a fault in a policy, its place in the text. */
            line?: number;
            column?: number;
        };
        DraftInput: {
            businessName?: string;
            slug?: string;
            businessEmail?: string;
            businessPhone?: string;
            businessDescription?: string;
            /** @description Where the applicant left off. It is yours to name. */
            step?: string | null;
            /** @description As in an amendment. */
            replies?: {
                [key: string]: string;
            };
            answers?: components["schemas"]["Answers"] | null;
            /** @description The version of the form that was filled in. */
            policyVersion?: number | null;
            /** @description Of the draft that was edited. If the one that is stored differs, it is a 409. */
            replaces?: {
                applicationId: string | null;
                updatedAt: string | null;
            };
        };
        DraftEdit: {
            /** @description Names the form that a draft fills in. It changes when that is sent, withdrawn or decided. */
            formId: string;
            /** @description The fields, answers and replies that were edited. All others stay. */
            changes: components["schemas"]["DraftPart"];
            /** @description What each of them was when the edit began. One that is left out was empty. */
            seen: components["schemas"]["DraftPart"];
            /** @description The version of the form that was filled in. */
            policyVersion?: number | null;
        };
        DraftPart: {
            businessName?: string;
            slug?: string;
            businessEmail?: string;
            businessPhone?: string;
            businessDescription?: string;
            /** @description Where the applicant left off. It is yours to name. */
            step?: string | null;
            /** @description As in an amendment. */
            replies?: {
                [key: string]: string;
            };
            answers?: components["schemas"]["Answers"];
        };
        EditedDraft: {
            businessName?: string;
            slug?: string;
            businessEmail?: string;
            businessPhone?: string;
            businessDescription?: string;
            /** @description Where the applicant left off. It is yours to name. */
            step?: string | null;
            /** @description As in an amendment. */
            replies?: {
                [key: string]: string;
            };
            answers: components["schemas"]["Answers"];
            /** @description Names the form that a draft fills in. It changes when that is sent, withdrawn or decided. */
            formId: string;
            /** @description Set while your application awaits you. The draft then amends it. */
            applicationId: string | null;
            policyVersion: number;
            /** @description Those that apply, as they would stand once it is sent. */
            requirements: components["schemas"]["Requirement"][];
            /** @description What is wrong with what was typed. */
            errors: components["schemas"]["FieldError"][];
            /** @description Set while a rejection keeps you from applying again. */
            reapplyAt: string | null;
            /** @description Null while nothing is saved. */
            updatedAt: string | null;
            /** @description The path of each change that was left out, since another device had changed the same part. */
            conflicts: string[][];
        };
        StoredFile: {
            /** Format: uuid */
            id: string;
            name: string;
            /**
             * @description Found from the content, whatever the name or the upload said.
             * @enum {string}
             */
            type: "application/pdf" | "image/jpeg" | "image/png" | "image/webp" | "image/heic";
            /** @description In bytes. */
            size: number;
            sha256: string;
            /**
             * @description A `pending`, `infected` or `unscannable` file is not served. The scanner gave up on an `unscannable` one, and `unscanned` means that no virus scanner was set up.
             * @enum {string}
             */
            scan: "passed" | "pending" | "infected" | "unscannable" | "unscanned";
            /** Format: date-time */
            createdAt: string;
        };
        OwnLanguage: {
            /** @description The one that your mail is written in. */
            language: string;
            chosen: string | null;
            offered: string[];
        };
        ListedApplication: {
            /** Format: uuid */
            id: string;
            userId: string;
            businessName: string;
            slug: string;
            businessEmail: string;
            /** @description Empty if an import gave none. */
            businessPhone: string;
            /** @description Empty if an import gave none. */
            businessDescription: string;
            /** @enum {string} */
            status: "pending" | "approved" | "rejected" | "withdrawn";
            rejectionReason: string | null;
            /** @description The reviewer's user id, the id of the API key that decided, `rule:<name>` or `import`. An applicant gets `automatic` for a rule. */
            reviewedBy: string | null;
            reviewedAt: string | null;
            revision: number;
            awaiting: ("reviewer" | "applicant") | null;
            changeRequest: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description The version that it was submitted under. */
            policyVersion: number;
            answers: components["schemas"]["Answers"];
            /** @description Those that apply. */
            requirements: components["schemas"]["Requirement"][];
            assigneeId: string | null;
            assigneeName: string | null;
            dueAt: string | null;
            overdue: boolean;
            /** @description Those asked for this revision. */
            checks: components["schemas"]["Check"][];
            /** @description Those given to this revision, where it takes two. */
            approvals: components["schemas"]["Approval"][];
            /** @description What the rules last made of this revision. Null until they have looked. */
            ruling: components["schemas"]["Ruling"] | null;
            /** @description With `include=flags`. */
            flags?: components["schemas"]["Flag"][];
            /** @description In the list: its applicant waits for a reply. After an approval, its vendor says this. */
            unanswered?: boolean;
        };
        Check: {
            key: string;
            label: string;
            /** @enum {string} */
            state: "pending" | "passed" | "failed" | "timed_out";
            detail: string | null;
            url: string | null;
            /** @description When it times out. Null if it has no `timeout`. */
            dueAt: string | null;
            /** @description Who answered `passed` after it had failed. For `second_approval` rules it still counts as failed. */
            overruled?: {
                by: string;
                name: string;
                /** Format: date-time */
                at: string;
                /** @description Of the failure. */
                detail: string | null;
                url: string | null;
                code?: ("not_found" | "inactive" | "name_mismatch" | "listed") | null;
            };
            /**
             * Format: uuid
             * @description Of the latest request. Asking again makes a new one.
             */
            id?: string;
            /** @enum {string} */
            provider?: "external" | "vies" | "companies-house" | "french-register" | "sanctions";
            /** @description Why a register or a screening failed it. */
            code?: ("not_found" | "inactive" | "name_mismatch" | "listed") | null;
            /**
             * Format: date-time
             * @description When it was last asked.
             */
            requestedAt?: string;
            /** @description When its result came. */
            checkedAt?: string | null;
            finding?: components["schemas"]["Finding"] | null;
            /**
             * @description On a register's pass: how closely the seller's name agrees.
             * @enum {string}
             */
            nameMatch?: "same" | "similar" | "former";
            /** @description The answers that its result depends on. Without any, it is asked for each revision. */
            reads?: string[];
            /** @description The answer that a register is asked about. */
            numberKey?: string;
            /** @description The answer that is compared with the register's name. */
            nameKey?: string;
            /** @description The requirements that a pass accepts. */
            accepts?: string[];
            /**
             * @description What follows when a vendor fails it.
             * @enum {string}
             */
            onFail?: "review" | "hold" | "request";
            /**
             * @description It reads a sensitive answer, so `finding` is masked.
             * @constant
             */
            isSealed?: true;
            /**
             * @description A new request is open. `state` is the vendor's last result.
             * @constant
             */
            isAskedAgain?: true;
            /**
             * @description It had failed when it was asked again.
             * @constant
             */
            hadFailed?: true;
            /**
             * Format: date-time
             * @description When the vendor is checked again.
             */
            nextCheckAt?: string;
            /** @description Why a built-in provider has not answered the latest request. */
            lastError?: string;
            /** @description The link that waits for the seller. */
            sellerUrl?: string;
            /** @description The sanctions lists that it screens against. */
            lists?: string[];
            /** @description Who is screened. */
            parties?: components["schemas"]["PartyDefinition"][];
            /** @description The versions at `checkedAt`. A later version changes the check only if it brings a hit. */
            screenedAgainst?: components["schemas"]["ListVersion"][];
            /** @description The hits that a screening's result rests on. */
            hits?: {
                /** Format: uuid */
                id: string;
                /** @enum {string} */
                state: "open" | "dismissed" | "confirmed";
            }[];
        };
        /** @description What a register said. */
        Finding: {
            /** @description Null where the register withholds it, or does not know the number. */
            name: string | null;
            address: string | null;
            /** @description The register's proof that it was asked: VIES's consultation number. */
            reference: string | null;
            nameCompared: boolean;
        };
        PartyDefinition: {
            /** @description A group. Each entry is a party, and `name` and `born` are keys of its fields. */
            each?: string;
            /** @description The key of the answer that has the name. */
            name: string;
            /** @description The key of the answer that has the date of birth. */
            born?: string;
            /**
             * @description By default, either.
             * @enum {string}
             */
            type?: "person" | "organization";
            /** @description The parts that a hit shows masked. */
            sensitive: ("name" | "born")[];
        };
        ListVersion: {
            list: string;
            /** @description Counts the loads of this list. */
            version: number;
            /** @description By its publisher. Null where the list's files do not say. */
            publishedAt: string | null;
            /** Format: date-time */
            loadedAt: string;
        };
        Approval: {
            by: string;
            name: string;
            /** Format: date-time */
            at: string;
        };
        Ruling: {
            /** @description The rule at which the list ended. Null if none holds. */
            rule: string | null;
            /**
             * @description What follows. It is `review` too where the rule could not be applied.
             * @enum {string}
             */
            then: "approve" | "reject" | "review" | "second_approval";
            why: string;
        };
        Flag: {
            /** @enum {string} */
            code: "slug_taken" | "slug_wanted" | "same_email" | "same_phone" | "same_name" | "earlier_rejections" | "own_application" | "applicant_banned" | "linked_to_suspended" | "similar_name" | "same_answer" | "same_document";
            message: string;
            /** @description Up to 20 applications' ids, or vendors' ids for `slug_taken` and `linked_to_suspended`. */
            relatedIds: string[];
            /** @description What matched, in each of those. */
            matches: components["schemas"]["Match"][];
        };
        Match: {
            /**
             * Format: uuid
             * @description The other application, or the vendor's.
             */
            applicationId: string;
            /** @description Set where the other is a vendor now. */
            vendorId: string | null;
            businessName: string;
            /**
             * @description The vendor's if there is one, else the application's.
             * @enum {string}
             */
            status: "pending" | "approved" | "rejected" | "withdrawn" | "active" | "suspended" | "closed";
            /** @description What matched in this application: a field of the business, `applicant`, or `answers.<key>`. */
            field: string;
            /** @description The other's value as text, masked where it is sensitive. */
            value: string | null;
        };
        PageMetadata: {
            total: number;
            limit: number;
            offset: number;
            hasMore: boolean;
            page: number;
            totalPages: number;
        };
        ApplicationDetail: {
            /** Format: uuid */
            id: string;
            userId: string;
            businessName: string;
            slug: string;
            businessEmail: string;
            /** @description Empty if an import gave none. */
            businessPhone: string;
            /** @description Empty if an import gave none. */
            businessDescription: string;
            /** @enum {string} */
            status: "pending" | "approved" | "rejected" | "withdrawn";
            rejectionReason: string | null;
            /** @description The reviewer's user id, the id of the API key that decided, `rule:<name>` or `import`. An applicant gets `automatic` for a rule. */
            reviewedBy: string | null;
            reviewedAt: string | null;
            revision: number;
            awaiting: ("reviewer" | "applicant") | null;
            changeRequest: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description The version that it was submitted under. */
            policyVersion: number;
            answers: components["schemas"]["Answers"];
            /** @description Those that apply. */
            requirements: components["schemas"]["Requirement"][];
            assigneeId: string | null;
            assigneeName: string | null;
            dueAt: string | null;
            overdue: boolean;
            /** @description Those asked for this revision. */
            checks: components["schemas"]["Check"][];
            /** @description Those given to this revision, where it takes two. */
            approvals: components["schemas"]["Approval"][];
            /** @description What the rules last made of this revision. Null until they have looked. */
            ruling: components["schemas"]["Ruling"] | null;
            user: {
                id: string;
                name: string;
                email: string;
                emailVerified: boolean;
                image: string | null;
            };
            /** @description The vendor that approval made. */
            vendorId: string | null;
            /** @description A decision that is stored and not yet carried out. */
            openDecisionId: string | null;
            flags: components["schemas"]["Flag"][];
            /** @description Every file that its answers name or have named, and those of its messages and appeals. */
            files: components["schemas"]["StoredFile"][];
            /** @description Who judged each requirement, by its key. */
            judgements: {
                [key: string]: components["schemas"]["Judgement"];
            };
            /** @description The run's page in the Temporal Web UI. */
            workflowUrl: string | null;
        };
        Judgement: {
            /** @enum {string} */
            state: "accepted" | "rejected" | "waived";
            /** @enum {string} */
            code?: "unreadable" | "incomplete" | "expired" | "mismatch" | "wrong_kind" | "other";
            message?: string;
            /** @description The text as keys of the message catalogs, one for each sentence, where it has a translation. */
            messageParts?: components["schemas"]["MessagePart"][];
            /**
             * @description On the waiver of a rejected answer, which the vendor does not get.
             * @constant
             */
            wasRejected?: true;
            /** @description Null where the virus scanner rejected a file, or the command `import` brought the answer. */
            by: components["schemas"]["Actor"] | null;
            /** Format: date-time */
            at: string;
            /** @description On an acceptance: what holds again if it is withdrawn. */
            replaced?: {
                /** @enum {string} */
                state: "accepted" | "rejected" | "waived";
                /** @enum {string} */
                code?: "unreadable" | "incomplete" | "expired" | "mismatch" | "wrong_kind" | "other";
                message?: string;
                /** @description The text as keys of the message catalogs, one for each sentence, where it has a translation. */
                messageParts?: components["schemas"]["MessagePart"][];
                /**
                 * @description On the waiver of a rejected answer, which the vendor does not get.
                 * @constant
                 */
                wasRejected?: true;
                /** @description Null where the virus scanner rejected a file, or the command `import` brought the answer. */
                by: components["schemas"]["Actor"] | null;
                /** Format: date-time */
                at: string;
            };
        };
        /** @description Who acted, with their name at the time. */
        Actor: {
            /** @enum {string} */
            type: "user" | "apiKey" | "rule" | "check";
            id: string;
            name: string;
        };
        TimelineEntry: {
            /**
             * Format: uuid
             * @description The event's id, or the mail's.
             */
            id: string;
            /** @enum {string} */
            type: "vendor.application.submitted" | "vendor.application.approved" | "vendor.application.rejected" | "vendor.application.changes_requested" | "vendor.application.amended" | "vendor.application.withdrawn" | "vendor.application.claimed" | "vendor.application.released" | "vendor.application.overdue" | "vendor.application.requirement_accepted" | "vendor.application.acceptance_withdrawn" | "vendor.application.requirement_rejected" | "vendor.application.requirement_waived" | "vendor.application.requirement_expired" | "vendor.application.check_requested" | "vendor.application.check_answered" | "vendor.application.check_timed_out" | "vendor.application.first_approval_given" | "vendor.application.first_approval_withdrawn" | "vendor.suspended" | "vendor.reinstated" | "vendor.updated" | "vendor.change_proposed" | "vendor.change_withdrawn" | "vendor.requirement_accepted" | "vendor.requirement_rejected" | "vendor.requirement_waived" | "vendor.requirement_requested" | "vendor.standing_changed" | "vendor.check_requested" | "vendor.check_failed" | "vendor.held" | "vendor.released" | "vendor.closing" | "vendor.closing_cancelled" | "vendor.closed" | "vendor.member_added" | "vendor.member_removed" | "vendor.message_sent" | "vendor.appeal_opened" | "vendor.appeal_overdue" | "vendor.appeal_decided" | "vendor.appeal_withdrawn" | "user.erased" | "vendor.application.note_added" | "vendor.application.slug_taken" | "vendor.application.approval_refused" | "vendor.application.reminded" | "vendor.application.mail_retried" | "vendor.application.answer_revealed" | "vendor.application.file_opened" | "vendor.application.check_asked_again" | "vendor.application.check_link_sent" | "vendor.application.finding_revealed" | "vendor.application.hit_dismissed" | "vendor.application.hit_confirmed" | "vendor.application.hit_revealed" | "vendor.check_answered" | "vendor.check_timed_out" | "vendor.check_asked_again" | "vendor.check_link_sent" | "vendor.finding_revealed" | "vendor.hit_dismissed" | "vendor.hit_confirmed" | "vendor.hit_revealed" | "vendor.first_approval_given" | "vendor.first_approval_withdrawn" | "vendor.answer_revealed" | "vendor.answers_confirmed" | "vendor.requirements_due" | "vendor.reminded" | "vendor.moved_to_policy" | "vendor.messages_marked_answered" | "vendor.appeal_reminded" | "mail";
            /** Format: date-time */
            timestamp: string;
            /** @description Null for what the service did by itself. */
            actor: components["schemas"]["Actor"] | null;
            revision: number | null;
            /** @description The note, reason or message, or the slug that was taken. */
            text: string | null;
            changes: components["schemas"]["FieldChange"][] | null;
            mail: components["schemas"]["Mail"] | null;
            /** @description The requirement that was judged, revealed or has expired. A rejection has its `code`. */
            requirement?: {
                key: string;
                label: string;
                code?: string;
            };
            /** @description On an amendment, a proposal or an update that is about answers. */
            answerChanges?: components["schemas"]["AnswerChange"][];
            /** @description On an amendment in which the applicant stands by rejected answers. */
            replies?: {
                key: string;
                label: string;
                message: string;
            }[];
            /** @description The file that was opened. */
            file?: {
                /** Format: uuid */
                id: string;
                name: string;
            };
            /** @description The check that was requested, answered or has timed out. */
            check?: components["schemas"]["Check"];
            /** @description The sanctions hit that was decided, or whose party was revealed. */
            hit?: {
                /** Format: uuid */
                id: string;
                list: string;
                /** @description The publisher's id. */
                entry: string;
                name: string;
            };
            /**
             * @description The check is of a vendor's proposals.
             * @constant
             */
            isProposed?: true;
            /** @description On a proposal: the flags that it raised. */
            flagCodes?: ("slug_taken" | "slug_wanted" | "same_email" | "same_phone" | "same_name" | "earlier_rejections" | "own_application" | "applicant_banned" | "linked_to_suspended" | "similar_name" | "same_answer" | "same_document")[];
            /** @description The rule that decided, or that asks for a second approval. */
            rule?: components["schemas"]["RuleRef"];
            standing?: {
                /** @enum {string} */
                from: "past_due" | "action_needed" | "in_review" | "good";
                /** @enum {string} */
                to: "past_due" | "action_needed" | "in_review" | "good";
            };
            /** @description The user whom it is about. */
            userId?: string;
            /** @description The role with which a member joined or left. */
            role?: string;
            /**
             * Format: uuid
             * @description On the events with which an import made the vendor.
             */
            importId?: string;
            /** Format: uuid */
            messageId?: string;
            /**
             * @description Which side wrote the message.
             * @enum {string}
             */
            sender?: "seller" | "staff";
            /** @description The appeal after the change. On a submission: the one whose granting opened the application. */
            appeal?: {
                /** Format: uuid */
                id: string;
                /** @enum {string} */
                against: "rejection" | "suspension" | "closing";
                /**
                 * @description `withdrawn`: by the seller, or because the decision no longer stands.
                 * @enum {string}
                 */
                state: "open" | "granted" | "refused" | "withdrawn";
                /**
                 * Format: date-time
                 * @description When staff are to have decided it.
                 */
                dueAt: string;
            };
        };
        FieldChange: {
            /** @enum {string} */
            field: "businessName" | "slug" | "businessEmail" | "businessPhone" | "businessDescription";
            from: string;
            to: string;
        };
        Mail: {
            /** Format: uuid */
            id: string;
            applicationId: string | null;
            kind: string;
            recipient: string;
            /**
             * @description `cancelled`: it was out of date before it could go. `lastError` says why.
             * @enum {string}
             */
            state: "queued" | "sent" | "failed" | "cancelled";
            attempts: number;
            lastError: string | null;
            sentAt: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        /** @description As text, masked where it is sensitive. Null is no answer. */
        AnswerChange: {
            key: string;
            label: string;
            from: string | null;
            to: string | null;
        };
        RuleRef: {
            name: string;
            policyVersion: number;
        };
        /** @description Parts of the application as the reviewer read it, which can change within a revision. If one has changed, it is a 409. An answer that was accepted meanwhile is no change, and nor is a flag that has gone. */
        Seen: {
            awaiting?: ("reviewer" | "applicant") | null;
            approvals?: {
                by: string;
            }[];
            checks?: {
                key: string;
                /** @enum {string} */
                state: "pending" | "passed" | "failed" | "timed_out";
            }[];
            requirements?: {
                key: string;
                /** @enum {string} */
                state: "due" | "provided" | "accepted" | "waived" | "rejected" | "expired";
            }[];
            flags?: {
                /** @enum {string} */
                code: "slug_taken" | "slug_wanted" | "same_email" | "same_phone" | "same_name" | "earlier_rejections" | "own_application" | "applicant_banned" | "linked_to_suspended" | "similar_name" | "same_answer" | "same_document";
            }[];
            /** @description For an approval: as its preview said. */
            isFinal?: boolean;
        };
        StaffApplication: {
            /** Format: uuid */
            id: string;
            userId: string;
            businessName: string;
            slug: string;
            businessEmail: string;
            /** @description Empty if an import gave none. */
            businessPhone: string;
            /** @description Empty if an import gave none. */
            businessDescription: string;
            /** @enum {string} */
            status: "pending" | "approved" | "rejected" | "withdrawn";
            rejectionReason: string | null;
            /** @description The reviewer's user id, the id of the API key that decided, `rule:<name>` or `import`. An applicant gets `automatic` for a rule. */
            reviewedBy: string | null;
            reviewedAt: string | null;
            revision: number;
            awaiting: ("reviewer" | "applicant") | null;
            changeRequest: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description The version that it was submitted under. */
            policyVersion: number;
            answers: components["schemas"]["Answers"];
            /** @description Those that apply. */
            requirements: components["schemas"]["Requirement"][];
            assigneeId: string | null;
            assigneeName: string | null;
            dueAt: string | null;
            overdue: boolean;
            /** @description Those asked for this revision. */
            checks: components["schemas"]["Check"][];
            /** @description Those given to this revision, where it takes two. */
            approvals: components["schemas"]["Approval"][];
            /** @description What the rules last made of this revision. Null until they have looked. */
            ruling: components["schemas"]["Ruling"] | null;
        };
        Stats: {
            byStatus: {
                pending: number;
                approved: number;
                rejected: number;
                withdrawn: number;
            };
            awaiting: {
                reviewer: number;
                applicant: number;
            };
            overdue: number;
            /** @description Pending applications that the caller has claimed. */
            mine: number;
            vendors: {
                active: number;
                suspended: number;
            };
            closedVendors: number;
            vendorsWithProposals: number;
            vendorsPastDue: number;
            /** @description Those that wait for a reply to a message. */
            unanswered: {
                applications: number;
                vendors: number;
            };
            openAppeals: number;
            failedMail: number;
            /** @description Every day of the period in `timeZone`, oldest first. */
            decisionsPerDay: {
                /** Format: date */
                date: string;
                approved: number;
                rejected: number;
                /** @description From submission to decision. Null without decisions. */
                medianSeconds: number | null;
            }[];
            decidedByRules: {
                approved: number;
                rejected: number;
                /** @description Of the period's decisions. Null without any. */
                share: number | null;
            };
            timeToDecision: {
                /** @description From submission to decision. Null without decisions. */
                medianSeconds: number | null;
                /** @description From submission to decision. Null without decisions. */
                p90Seconds: number | null;
            };
        };
        RevealedAnswer: {
            value: unknown;
        };
        StaffVendor: {
            /**
             * Format: uuid
             * @description The Better-Auth organization's id.
             */
            id: string;
            /** Format: uuid */
            applicationId: string;
            businessName: string;
            slug: string;
            businessEmail: string;
            /** @description Empty if an import gave none. */
            businessPhone: string;
            /** @description Empty if an import gave none. */
            businessDescription: string;
            /** @enum {string} */
            status: "active" | "suspended" | "closed";
            suspensionReason: string | null;
            memberCount: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            policyVersion: number;
            answers: components["schemas"]["Answers"];
            /** @description Those that apply, or would with what is proposed. `businessName` is one while it is in question. */
            requirements: components["schemas"]["VendorRequirement"][];
            /** @description Grows whenever a proposal is made, replaced or judged. */
            revision: number;
            /** @enum {string} */
            standing: "past_due" | "action_needed" | "in_review" | "good";
            /** @description The earliest of its requirements. */
            deadline: string | null;
            /** @description When the first of its documents expires, or did. */
            expiresAt: string | null;
            /** @description Since when its oldest proposal is under review. */
            proposedAt: string | null;
            /** @description A missed deadline is the only cause, so the suspension ends by itself. */
            suspendedForLapse: boolean;
            /** @description Set while it is under notice. */
            closesAt: string | null;
            closedAt: string | null;
            /** @description Null where an owner closed it. */
            closingReason: string | null;
            /** @description The marketplace's own id, from an import. */
            externalId: string | null;
            members: {
                userId: string;
                email: string;
                name: string;
                role: string;
                /** Format: date-time */
                joinedAt: string;
            }[];
            /** @description Those that its answers and proposals name. */
            files: components["schemas"]["StoredFile"][];
            /** @description The keys whose proposal cannot be accepted, since its sender is banned or erased. */
            toSendAgain: string[];
            /** @description Pages that wait for the seller, such as an identity provider's. Left out while there is none. */
            links?: components["schemas"]["SellerLink"][];
            /** @description Those of the answers in force. */
            checks: components["schemas"]["Check"][];
            /** @description Those that its proposals have caused. */
            proposedChecks: components["schemas"]["Check"][];
            /** @description The worst among `checks`. Null if there is none. */
            checkState: ("pending" | "passed" | "failed" | "timed_out") | null;
            hold: components["schemas"]["Hold"] | null;
            /** @description What the rules made of its proposals. Null until they have looked. */
            ruling: components["schemas"]["ProposalRuling"] | null;
            /** @description The keys whose proposal takes the approval of two people. */
            takesTwo: string[];
            /** @description The first approvals of proposals that take two. */
            approvals: {
                by: string;
                name: string;
                /** Format: date-time */
                at: string;
                key: string;
            }[];
            /** @description Those that its proposals raise. */
            flags: components["schemas"]["Flag"][];
            /** @description A proposal comes from an erased account, and must be sent again. */
            hasErasedProposer: boolean;
            /** @description Its run's page in the Temporal Web UI, while it has one. */
            workflowUrl: string | null;
        };
        VendorRequirement: {
            key: string;
            /** @enum {string} */
            type: "text" | "number" | "boolean" | "date" | "choice" | "url" | "email" | "phone" | "country" | "address" | "vat" | "iban" | "taxId" | "document" | "group" | "consent";
            label: string;
            required: boolean;
            /** @enum {string} */
            state: "due" | "provided" | "accepted" | "waived" | "rejected" | "expired";
            /** @description Why the answer, or the last proposal, was rejected. */
            problem: {
                /** @enum {string} */
                code: "unreadable" | "incomplete" | "expired" | "mismatch" | "wrong_kind" | "other";
                message: string;
                /** @description The text as keys of the message catalogs, one for each sentence, where it has a translation. */
                messageParts?: components["schemas"]["MessagePart"][];
            } | null;
            /** @description On a consent that was given: to which version, when and by whom. */
            consent?: {
                version: string | null;
                /** Format: date-time */
                at: string;
                by: string;
            };
            /** @description Set while it is due. It moves by the time that a review takes. */
            deadline: string | null;
            due: {
                /** @enum {string} */
                cause: "missing" | "expiry" | "request" | "rejection" | "recertification" | "terms" | "policy" | "check";
                /** @description The cause as a sentence, for the owners. */
                reason: string;
                /** @description The text as keys of the message catalogs, one for each sentence, where it has a translation. */
                reasonParts?: components["schemas"]["MessagePart"][];
                /** @description What staff wrote with their request. */
                message: string | null;
                /** @description The deadline has passed. */
                isPast: boolean;
                /** @description The clock waits for a review. */
                isPaused: boolean;
            } | null;
            /** @description A new answer under review, or null. */
            proposed: unknown;
            /** @description Set while a change is under review. With `proposed` null, it removes the answer. */
            proposal: {
                /** Format: date-time */
                at: string;
                by: string;
                /** @description It is the answer in force. Equal masks do not show that. */
                isSame: boolean;
            } | null;
        };
        /** @description Tells the marketplace's systems to stop paying out. The seller is not told. */
        Hold: {
            reason: string;
            /** Format: date-time */
            at: string;
            by: components["schemas"]["Actor"];
        };
        ProposalRuling: {
            /** @description The rule at which the list ended. Null if none holds. */
            rule: string | null;
            /**
             * @description It is `review` too where the rule could not be applied.
             * @enum {string}
             */
            then: "accept" | "review" | "second_approval";
            why: string;
        };
        /** @description One check, asked again of every vendor. */
        Recheck: {
            /** Format: uuid */
            id: string;
            key: string;
            /** @enum {string} */
            state: "running" | "done";
            /** @description The vendors that had this check, closed ones aside. */
            total: number;
            /** @description Those of them whose request is answered, has timed out, or no longer applies. */
            done: number;
            startedBy: components["schemas"]["Actor"];
            /** Format: date-time */
            createdAt: string;
        };
        SanctionsList: {
            list: string;
            /** @description Counts the loads of this list. It is 0 for one that is not loaded. */
            version: number;
            /** @description By its publisher. Null where the list's files do not say. */
            publishedAt: string | null;
            loadedAt: string | null;
            entries: number;
            /** @description When a load or a download last gave this version. */
            checkedAt: string | null;
            /** @description When all sellers had been screened against it. Null until then. */
            screenedAt: string | null;
            /** @description An official list whose `checkedAt` is over 3 days ago. */
            stale: boolean;
            /** @description Why the latest download failed. */
            downloadError: string | null;
        };
        SearchResult: {
            /** @description The best 20 at most, best first. */
            hits: components["schemas"]["Hit"][];
        };
        /** @description An entry of a list that a name is like. */
        Hit: {
            list: string;
            /** @description The publisher's own id. */
            entryId: string;
            /** @description The entry's main name. */
            name: string;
            /** @description Its name or alias that matched. */
            matchedName: string;
            score: number;
            /** @description Why it matched, in sentences. */
            reasons: string[];
            entry: components["schemas"]["ListEntry"];
        };
        /** @description A listed person or organization. */
        ListEntry: {
            /** @description The publisher's own id. */
            id: string;
            /** @description Null where a marketplace's own list does not say. */
            type: ("person" | "organization") | null;
            name: string;
            aliases: {
                name: string;
                /** @description The publisher says that it is too vague to identify anyone by itself. */
                isWeak: boolean;
            }[];
            births: components["schemas"]["ListedBirth"][];
            /** @description As the publisher writes them. */
            nationalities: string[];
            programmes: string[];
        };
        /** @description A day, or the first and last day of a month, a year or a range. */
        ListedBirth: {
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            /**
             * @description The list says "circa".
             * @constant
             */
            isApproximate?: true;
        };
        /** @description A hit on an application or a vendor. */
        StoredHit: {
            list: string;
            /** @description The publisher's own id. */
            entryId: string;
            /** @description The entry's main name. */
            name: string;
            /** @description Its name or alias that matched. */
            matchedName: string;
            score: number;
            /** @description Why it matched, in sentences. */
            reasons: string[];
            entry: components["schemas"]["ListEntry"];
            /** Format: uuid */
            id: string;
            /**
             * @description `outdated`: nobody decided it, and the seller no longer names its party, or its application has ended.
             * @enum {string}
             */
            state: "open" | "dismissed" | "confirmed" | "outdated";
            /** @description With sensitive answers masked. */
            party: components["schemas"]["Party"];
            /** @description The policy's label for `party.key`. */
            partyLabel: string;
            /** @description Whether a part of `party` is masked. */
            isSealed: boolean;
            /** Format: uuid */
            applicationId: string;
            applicantId: string;
            /** @description Set once the application is approved. */
            vendorId: string | null;
            businessName: string;
            /** @description The party is only in a vendor's proposal. */
            isProposed: boolean;
            /** @description Whether the version in force still has the entry. */
            isListed: boolean;
            /** @description Whether the application was rejected or withdrawn, or the vendor is closed. */
            hasEnded: boolean;
            /** @description The latest. On an open hit, a dismissal that has ended. */
            decision: {
                /** @enum {string} */
                state: "dismissed" | "confirmed";
                by: components["schemas"]["Actor"];
                /** Format: date-time */
                at: string;
                reason: string;
            } | null;
            /** @description Rises when the entry's names or birth dates change. */
            revision: number;
            /** Format: date-time */
            createdAt: string;
        };
        /** @description A seller, or somebody whom its answers name. */
        Party: {
            /** @description Of the answer that names it, or its group. */
            key: string;
            /** @description Null where the policy allows either. */
            type: ("person" | "organization") | null;
            name: string;
            born: string | null;
        };
        PublishedPolicy: {
            version: number;
            /** @description As it was written, without defaults. */
            policy: {
                [key: string]: unknown;
            };
            /** @description Its text, with comments. */
            source: string;
            /** @description Null for version 0. */
            publishedAt: string | null;
            /** @description Null for version 0, and for the command line. */
            publishedBy: components["schemas"]["Actor"] | null;
            /** @description What is valid, but may not do what was meant. */
            warnings: string[];
        };
        /** Vendor onboarding policy */
        Policy: {
            $schema?: string;
            requirements?: components["schemas"]["PolicyRequirement"][] | null;
            review?: {
                selfApproval?: boolean;
                reapplyAfter?: 0 | string;
                reservedSlugs?: string[];
                receipt?: boolean;
                tellStaff?: boolean;
            } | null;
            checks?: {
                key: string;
                label: string | {
                    [key: string]: string;
                };
                timeout?: 0 | string;
                when?: string;
                /**
                 * @description Who is asked. By default `external`: a program of yours.
                 * @enum {string}
                 */
                provider?: "external" | "vies" | "companies-house" | "french-register" | "sanctions";
                /** @description For a register: the key of the answer that it is asked about. */
                number?: string;
                /** @description For a register: the key of the answer to compare with the register's name. */
                name?: string;
                /** @description For `external`: the answers that it depends on. Vendors are then checked too. */
                reads?: string[];
                /** @description For `sanctions`. Each must be loaded, or the check waits. */
                lists?: string[];
                /** @description For `sanctions`: who is screened. */
                parties?: {
                    /** @description A group. Each entry is a party, and `name` and `born` are keys of its fields. */
                    each?: string;
                    /** @description The key of the answer that has the name. */
                    name: string;
                    /** @description The key of the answer that has the date of birth. */
                    born?: string;
                    /**
                     * @description By default, either.
                     * @enum {string}
                     */
                    type?: "person" | "organization";
                }[];
                /** @description How long after its last result a vendor is checked again. */
                every?: 0 | string;
                /**
                 * @description What follows when a vendor fails it.
                 * @enum {string}
                 */
                onFail?: "review" | "hold" | "request";
                /** @description The requirements that a pass accepts. */
                accepts?: string[];
            }[] | null;
            rules?: {
                name: string;
                when: string;
                /** @enum {string} */
                then: "approve" | "reject" | "review" | "second_approval";
                reason?: string | {
                    [key: string]: string;
                };
            }[] | null;
            proposalRules?: {
                name: string;
                when: string;
                /** @enum {string} */
                then: "accept" | "review" | "second_approval";
            }[] | null;
            vendors?: {
                remindBefore?: 0 | string;
                grace?: 0 | string;
                /** @enum {string} */
                onLapse?: "flag" | "suspend";
                recertifyEvery?: 0 | string;
                closingNotice?: 0 | string;
            } | null;
            appeals?: {
                within?: 0 | string;
                answerWithin?: 0 | string;
                sameReviewer?: boolean;
            } | null;
            retention?: {
                drafts?: 0 | string;
                unsuccessful?: 0 | string;
                closed?: 0 | string;
            } | null;
        };
        Preset: {
            name: string;
            source: string;
        };
        PolicyCheck: {
            faults: components["schemas"]["PolicyFault"][];
            /** @description What is valid, but may not do what was meant. */
            warnings: string[];
            /** @description Null while there are faults. */
            form: components["schemas"]["Form"] | null;
            /** @description Those that apply to the answers. */
            requirements: components["schemas"]["Requirement"][];
            /** @description What is wrong with the answers. */
            errors: components["schemas"]["FieldError"][];
        };
        PolicyFault: {
            path: (string | number)[];
            code: string;
            message: string;
            /** @description The text as keys of the message catalogs, one for each sentence, where it has a translation. */
            messageParts?: components["schemas"]["MessagePart"][];
            /** @description For an answer with parts, the path inside it. */
            field?: (string | number)[];
            line: number;
            column: number;
        };
        PolicyImpact: {
            /** @description The version in force, which it was compared with. */
            replaces: number;
            /** @description One for each period of its `retention`. */
            erasures: {
                /** @enum {string} */
                period: "drafts" | "unsuccessful" | "closed";
                /** @description The rows that have already outlived the period. */
                atOnce: number;
                /** @description The other rows of this kind, each of which is erased once it has. */
                later: number;
                message: string;
            }[];
            /** @description A sentence for each other period or term that it changes. */
            changes: string[];
            /** @description What is valid, but may not do what was meant. */
            warnings: string[];
        };
        Trial: {
            /** @description How many of the newest applications were tried. */
            total: number;
            /** @description By what the rules would have done. */
            outcomes: {
                approve: components["schemas"]["TrialTally"];
                reject: components["schemas"]["TrialTally"];
                review: components["schemas"]["TrialTally"];
                second_approval: components["schemas"]["TrialTally"];
            };
            /** @description In the policy's order. */
            rules: {
                name: string;
                /** @enum {string} */
                then: "approve" | "reject" | "review" | "second_approval";
                applied: components["schemas"]["TrialTally"];
                /** @description How often the list ended here, and the rule could not be applied. */
                leftToPerson: number;
                /** @description The most frequent cause of that. */
                why: string | null;
            }[];
            /** @description Those that a rule would have approved and people rejected, or the reverse. Newest first. */
            disagreements: components["schemas"]["TrialDisagreement"][];
            /** @description The same for `proposalRules`, if the policy has any. */
            proposals?: components["schemas"]["ProposalTrial"];
        };
        /** @description Some applications or proposals, and what really became of them. */
        TrialTally: {
            total: number;
            /** @description By a person or an API key. */
            approved: number;
            /** @description By a person or an API key. */
            rejected: number;
            /** @description Decided by a rule that was in force. */
            automatic: number;
            /** @description Pending or withdrawn. */
            undecided: number;
        };
        TrialDisagreement: {
            /** @description The rule at which the list ended. Null if none holds. */
            rule: string | null;
            /**
             * @description What follows. It is `review` too where the rule could not be applied.
             * @enum {string}
             */
            then: "approve" | "reject" | "review" | "second_approval";
            why: string;
            /** Format: uuid */
            applicationId: string;
            businessName: string;
            /** @enum {string} */
            status: "pending" | "approved" | "rejected" | "withdrawn";
        };
        ProposalTrial: {
            /** @description How many of the newest proposals were tried. */
            total: number;
            outcomes: {
                accept: components["schemas"]["TrialTally"];
                review: components["schemas"]["TrialTally"];
                second_approval: components["schemas"]["TrialTally"];
            };
            rules: {
                name: string;
                /** @enum {string} */
                then: "accept" | "review" | "second_approval";
                applied: components["schemas"]["TrialTally"];
                /** @description How often the list ended here, and the rule could not be applied. */
                leftToPerson: number;
                /** @description The most frequent cause of that. */
                why: string | null;
            }[];
            /** @description Those that a rule would have accepted and people rejected. */
            disagreements: components["schemas"]["TriedProposal"][];
        };
        TriedProposal: {
            /** @description The rule at which the list ended. Null if none holds. */
            rule: string | null;
            /**
             * @description It is `review` too where the rule could not be applied.
             * @enum {string}
             */
            then: "accept" | "review" | "second_approval";
            why: string;
            /** Format: uuid */
            vendorId: string;
            businessName: string;
            changed: string[];
            /**
             * @description `rejected` if any of its answers was, and `approved` if people accepted them all.
             * @enum {string}
             */
            fate: "approved" | "rejected" | "automatic" | "undecided";
        };
        Rollout: {
            /** @description Null for a dry run. */
            id: string | null;
            policyVersion: number;
            /**
             * @description `replaced`: by that of a newer version.
             * @enum {string}
             */
            state: "dry_run" | "running" | "done" | "replaced";
            /** @description Vendors that were on an earlier version, and not closed. */
            total: number;
            moved: number;
            /** @description Those for which something fell due so far, or would in a dry run. */
            affected: number;
            startedBy: components["schemas"]["Actor"];
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description In a dry run: what would fall due, and for how many. */
            fallingDue?: {
                key: string;
                label: string;
                vendors: number;
            }[];
            /** @description In a dry run: the answers and proposals that would be deleted, whole or in part. */
            dropped?: {
                key: string;
                label: string;
                vendors: number;
            }[];
            /** @description In a dry run: the checks that would be new or changed, and for how many. Those that it does not apply to are counted too. */
            checksAdded?: {
                key: string;
                label: string;
                vendors: number;
            }[];
            /** @description In a dry run: the checks that vendors would lose, in the same way. */
            checksRemoved?: {
                key: string;
                label: string;
                vendors: number;
            }[];
            /** @description In a dry run under `onLapse: suspend`, if there would be any. */
            suspensions?: {
                /** @description Active vendors that have a deadline afterwards, and are suspended if they miss it. */
                vendors: number;
                /** @description Those of them that would be suspended as they move. */
                atOnce: number;
                /** Format: date-time */
                firstAt: string;
                /** Format: date-time */
                lastAt: string;
            };
        };
        ApprovalPreview: {
            /** @description With its flags. Send it as `seen` to approve exactly this. */
            application: components["schemas"]["ListedApplication"];
            /** @description Why your approval would be refused. Null if it would count. */
            refusal: string | null;
            /** @description Why bulk approval would refuse it: screening has not cleared it. */
            bulkRefusal: string | null;
            /** @description Whether it would create the vendor. It does not as the first of two. */
            isFinal: boolean;
            /** @description What stops no approval, but a reviewer should know. */
            concerns: components["schemas"]["Concern"][];
        };
        Concern: {
            /** @enum {string} */
            code: "check_not_passed" | "linked_to_suspended" | "changes_requested" | "answer_left_out" | "reply_unjudged" | "file_unopened" | "sanctions_hit";
            message: string;
        };
        DecisionRequest: {
            /** @description The revision that the reviewer saw. Any other is a 409. */
            revision?: number | null;
            seen?: components["schemas"]["Seen"] | null;
            /** Format: uuid */
            applicationId: string;
            /** @constant */
            kind: "approve";
        } | {
            reason: string;
            /** @description The revision that the reviewer saw. Any other is a 409. */
            revision?: number | null;
            seen?: components["schemas"]["Seen"] | null;
            /** @description How long they must wait to apply again, in place of the policy's. */
            reapplyAfter?: (0 | string) | null;
            /** Format: uuid */
            applicationId: string;
            /** @constant */
            kind: "reject";
        };
        DecisionResult: {
            /** @description As it was sent. */
            applicationId: string | null;
            /** @description Set once the decision is stored, so not for the first of two approvals. After a 202, read it for the outcome. */
            decisionId: string | null;
            statusCode: number;
            errorCode: components["schemas"]["ErrorCode"] | null;
            message: string;
            /** @description The text as keys of the message catalogs, one for each sentence, where it has a translation. */
            messageParts?: components["schemas"]["MessagePart"][];
            errors?: components["schemas"]["FieldError"][];
            data: components["schemas"]["StaffApplication"] | null;
        };
        /** @enum {string} */
        ErrorCode: "VALIDATION_ERROR" | "BAD_REQUEST" | "UNAUTHORIZED" | "FORBIDDEN" | "NOT_FOUND" | "CONFLICT" | "UNIQUE_VIOLATION" | "HTTP_413" | "TOO_MANY_REQUESTS" | "DATABASE_ERROR" | "INTERNAL_SERVER_ERROR";
        Decision: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            applicationId: string;
            /**
             * Format: uuid
             * @description With `grant` and `refuse`.
             */
            appealId?: string;
            /** @enum {string} */
            kind: "approve" | "reject" | "grant" | "refuse";
            outcome: ("applied" | "slug_taken" | "refused") | null;
            /** @description With `refused`: what came between storing the decision and carrying it out. */
            refusal?: string;
        };
        ListedVendor: {
            /**
             * Format: uuid
             * @description The Better-Auth organization's id.
             */
            id: string;
            /** Format: uuid */
            applicationId: string;
            businessName: string;
            slug: string;
            businessEmail: string;
            /** @description Empty if an import gave none. */
            businessPhone: string;
            /** @description Empty if an import gave none. */
            businessDescription: string;
            /** @enum {string} */
            status: "active" | "suspended" | "closed";
            suspensionReason: string | null;
            memberCount: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            policyVersion: number;
            answers: components["schemas"]["Answers"];
            /** @description Those that apply, or would with what is proposed. `businessName` is one while it is in question. */
            requirements: components["schemas"]["VendorRequirement"][];
            /** @description Grows whenever a proposal is made, replaced or judged. */
            revision: number;
            /** @enum {string} */
            standing: "past_due" | "action_needed" | "in_review" | "good";
            /** @description The earliest of its requirements. */
            deadline: string | null;
            /** @description When the first of its documents expires, or did. */
            expiresAt: string | null;
            /** @description Since when its oldest proposal is under review. */
            proposedAt: string | null;
            /** @description A missed deadline is the only cause, so the suspension ends by itself. */
            suspendedForLapse: boolean;
            /** @description Set while it is under notice. */
            closesAt: string | null;
            closedAt: string | null;
            /** @description Null where an owner closed it. */
            closingReason: string | null;
            /** @description The marketplace's own id, from an import. */
            externalId: string | null;
            /** @description Those of the answers in force. */
            checks: components["schemas"]["Check"][];
            /** @description Those that its proposals have caused. */
            proposedChecks: components["schemas"]["Check"][];
            /** @description The worst among `checks`. Null if there is none. */
            checkState: ("pending" | "passed" | "failed" | "timed_out") | null;
            hold: components["schemas"]["Hold"] | null;
            /** @description Those that its proposals raise. */
            flags?: components["schemas"]["Flag"][];
            /** @description It waits for a reply to a message. */
            unanswered?: boolean;
        };
        Disclosure: {
            /**
             * Format: uuid
             * @description The Better-Auth organization's id.
             */
            id: string;
            businessName: string;
            slug: string;
            /** @enum {string} */
            status: "active" | "suspended" | "closed";
            /** Format: date-time */
            updatedAt: string;
            /** @description Those in force that the policy marks `public`. */
            answers: components["schemas"]["Answers"];
            /** @description The same as text, in the policy's order. */
            lines: {
                key: string;
                /** @enum {string} */
                type: "text" | "number" | "boolean" | "date" | "choice" | "url" | "email" | "phone" | "country" | "address" | "vat" | "iban" | "taxId" | "document" | "group" | "consent";
                label: string;
                text: string;
            }[];
        };
        VendorDetail: {
            /**
             * Format: uuid
             * @description The Better-Auth organization's id.
             */
            id: string;
            /** Format: uuid */
            applicationId: string;
            businessName: string;
            slug: string;
            businessEmail: string;
            /** @description Empty if an import gave none. */
            businessPhone: string;
            /** @description Empty if an import gave none. */
            businessDescription: string;
            /** @enum {string} */
            status: "active" | "suspended" | "closed";
            suspensionReason: string | null;
            memberCount: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            policyVersion: number;
            answers: components["schemas"]["Answers"];
            /** @description Those that apply, or would with what is proposed. `businessName` is one while it is in question. */
            requirements: components["schemas"]["VendorRequirement"][];
            /** @description Grows whenever a proposal is made, replaced or judged. */
            revision: number;
            /** @enum {string} */
            standing: "past_due" | "action_needed" | "in_review" | "good";
            /** @description The earliest of its requirements. */
            deadline: string | null;
            /** @description When the first of its documents expires, or did. */
            expiresAt: string | null;
            /** @description Since when its oldest proposal is under review. */
            proposedAt: string | null;
            /** @description A missed deadline is the only cause, so the suspension ends by itself. */
            suspendedForLapse: boolean;
            /** @description Set while it is under notice. */
            closesAt: string | null;
            closedAt: string | null;
            /** @description Null where an owner closed it. */
            closingReason: string | null;
            /** @description The marketplace's own id, from an import. */
            externalId: string | null;
            members: {
                userId: string;
                email: string;
                name: string;
                role: string;
                /** Format: date-time */
                joinedAt: string;
            }[];
        };
        ClosingTerms: {
            /** @description The version in force, which sets these terms. */
            policyVersion: number;
            /** @description The notice, in words. Null where the policy gives none. */
            notice: string | null;
            /** @description When a notice that is given now would end. Null: it would close at once. */
            closesAt: string | null;
            /** @description How long after closing it is erased, in words. Null where it is kept. */
            erasedAfter: string | null;
        };
        ProfileEdit: {
            businessEmail?: string;
            businessPhone?: string;
            businessDescription?: string;
            /** @description Only the present name. A new one is proposed with `PATCH /vendor/requirements`. */
            businessName?: unknown;
            /** @description The fields as you read them. If one that you send has been changed since, it is a 409. */
            seen?: {
                businessEmail?: string;
                businessPhone?: string;
                businessDescription?: string;
            };
        };
        Membership: {
            businessName: string;
            slug: string;
            /** @enum {string} */
            status: "active" | "suspended" | "closed";
            suspensionReason: string | null;
            /** @description A missed deadline is the only cause, so the suspension ends by itself. */
            suspendedForLapse: boolean;
            /** @enum {string} */
            standing: "past_due" | "action_needed" | "in_review" | "good";
            /** @description Set while it is under notice. */
            closesAt: string | null;
            closedAt: string | null;
            /** @description Null where an owner closed it. */
            closingReason: string | null;
            /** Format: uuid */
            vendorId: string;
            role: string;
        };
        VendorWithFiles: {
            /**
             * Format: uuid
             * @description The Better-Auth organization's id.
             */
            id: string;
            /** Format: uuid */
            applicationId: string;
            businessName: string;
            slug: string;
            businessEmail: string;
            /** @description Empty if an import gave none. */
            businessPhone: string;
            /** @description Empty if an import gave none. */
            businessDescription: string;
            /** @enum {string} */
            status: "active" | "suspended" | "closed";
            suspensionReason: string | null;
            memberCount: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            policyVersion: number;
            answers: components["schemas"]["Answers"];
            /** @description Those that apply, or would with what is proposed. `businessName` is one while it is in question. */
            requirements: components["schemas"]["VendorRequirement"][];
            /** @description Grows whenever a proposal is made, replaced or judged. */
            revision: number;
            /** @enum {string} */
            standing: "past_due" | "action_needed" | "in_review" | "good";
            /** @description The earliest of its requirements. */
            deadline: string | null;
            /** @description When the first of its documents expires, or did. */
            expiresAt: string | null;
            /** @description Since when its oldest proposal is under review. */
            proposedAt: string | null;
            /** @description A missed deadline is the only cause, so the suspension ends by itself. */
            suspendedForLapse: boolean;
            /** @description Set while it is under notice. */
            closesAt: string | null;
            closedAt: string | null;
            /** @description Null where an owner closed it. */
            closingReason: string | null;
            /** @description The marketplace's own id, from an import. */
            externalId: string | null;
            members: {
                userId: string;
                email: string;
                name: string;
                role: string;
                /** Format: date-time */
                joinedAt: string;
            }[];
            /** @description Those that its answers and proposals name. */
            files: components["schemas"]["StoredFile"][];
            /** @description The keys whose proposal cannot be accepted, since its sender is banned or erased. */
            toSendAgain: string[];
            /** @description Pages that wait for the seller, such as an identity provider's. Left out while there is none. */
            links?: components["schemas"]["SellerLink"][];
        };
        Proposal: {
            answers?: components["schemas"]["Answers"];
            businessName?: string;
            /** @description If the session's active vendor is another, it is a 409. */
            vendorId?: string | null;
            /** @description The vendor's revision that you read. If the proposal for a key that you send has changed since, it is a 409. */
            revision?: number;
        };
        RevealedVendorAnswer: {
            /** @description The answer in force, or null. */
            value: unknown;
            /** @description The one under review, or null. */
            proposed: unknown;
        };
        Message: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            from: "seller" | "staff";
            text: string;
            files: components["schemas"]["StoredFile"][];
            /** Format: date-time */
            createdAt: string;
        };
        StaffMessage: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            from: "seller" | "staff";
            text: string;
            files: components["schemas"]["StoredFile"][];
            /** Format: date-time */
            createdAt: string;
            author: components["schemas"]["Actor"];
            /** @description A seller's message that staff have neither replied to nor marked as answered. */
            unanswered: boolean;
        };
        AppealableDecision: {
            /** @enum {string} */
            against: "rejection" | "suspension" | "closing";
            /**
             * Format: uuid
             * @description The rejected application, or the vendor's.
             */
            applicationId: string;
            vendorId: string | null;
            /** Format: date-time */
            decidedAt: string;
            /**
             * Format: date-time
             * @description The last moment for an appeal.
             */
            until: string;
        };
        Appeal: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            against: "rejection" | "suspension" | "closing";
            /**
             * @description `withdrawn`: by the seller, or because the decision no longer stands.
             * @enum {string}
             */
            state: "open" | "granted" | "refused" | "withdrawn";
            /**
             * Format: date-time
             * @description When staff are to have decided it.
             */
            dueAt: string;
            /**
             * Format: uuid
             * @description The rejected application, or the vendor's.
             */
            applicationId: string;
            vendorId: string | null;
            text: string;
            files: components["schemas"]["StoredFile"][];
            /** Format: date-time */
            createdAt: string;
            endedAt: string | null;
            /** @description Why it was granted or refused. */
            reason: string | null;
            /** @description The application that granting opened in place of the rejected one. */
            newApplicationId: string | null;
        };
        StaffAppeal: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            against: "rejection" | "suspension" | "closing";
            /**
             * @description `withdrawn`: by the seller, or because the decision no longer stands.
             * @enum {string}
             */
            state: "open" | "granted" | "refused" | "withdrawn";
            /**
             * Format: date-time
             * @description When staff are to have decided it.
             */
            dueAt: string;
            /**
             * Format: uuid
             * @description The rejected application, or the vendor's.
             */
            applicationId: string;
            vendorId: string | null;
            text: string;
            files: components["schemas"]["StoredFile"][];
            /** Format: date-time */
            createdAt: string;
            endedAt: string | null;
            /** @description Why it was granted or refused. */
            reason: string | null;
            /** @description The application that granting opened in place of the rejected one. */
            newApplicationId: string | null;
            businessName: string;
            appellant: components["schemas"]["Actor"];
            /** @description The decision that is appealed. */
            original: {
                /** Format: date-time */
                at: string;
                /** @description Null for a suspension for a missed deadline, or by the command `import`. */
                actor: components["schemas"]["Actor"] | null;
                reason: string | null;
            };
            decidedBy: components["schemas"]["Actor"] | null;
            overdue: boolean;
            /** @description A decision that is stored and not yet carried out. */
            openDecisionId: string | null;
            /** @description Why the caller must leave this open appeal to a colleague. */
            whyNotYou: string | null;
            /** @description The run's page in the Temporal Web UI. */
            workflowUrl: string | null;
        };
        AppealStats: {
            year: number;
            /** @description Where the year begins and ends. */
            timeZone: string;
            all: components["schemas"]["AppealFigures"];
            byKind: {
                rejection: components["schemas"]["AppealFigures"];
                suspension: components["schemas"]["AppealFigures"];
                closing: components["schemas"]["AppealFigures"];
            };
        };
        AppealFigures: {
            total: number;
            open: number;
            granted: number;
            refused: number;
            withdrawn: number;
            /** @description From appeal to grant or refusal. Null without any. */
            averageSeconds: number | null;
            /** @description From appeal to grant or refusal. Null without any. */
            medianSeconds: number | null;
        };
        Import: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            state: "running" | "done";
            /** @description The rows that are not empty. */
            total: number;
            /** @description In a dry run, this and the other counts say what would happen. */
            created: number;
            /** @description Rows whose vendor is there already. */
            unchanged: number;
            /** @description Those of the unchanged rows that have other data than their vendor. It is not taken. */
            differing: number;
            failed: number;
            /** @description New vendors that lack a required answer, and now have a deadline for it. */
            withAnswersDue: number;
            /** @description Those of them that are suspended if they miss it, under `onLapse: suspend`. */
            toBeSuspended: number;
            /** @description Accounts that had not proved their address, and must do so to get in again. */
            signedOut: number;
            invited: number;
            /** @description The vendors whose owners `invite` would mail. A row that repeats another may count twice. */
            invitable: number;
            fileName: string;
            dryRun: boolean;
            invite: boolean;
            includeErased: boolean;
            policyVersion: number;
            /** @description Null for the command. */
            startedBy: components["schemas"]["Actor"] | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description How the file was read. */
            layout: {
                /** @enum {string} */
                format: "csv" | "xlsx";
                encoding: string | null;
                delimiter: string | null;
                sheet: string | null;
                headingRow: number;
                columns: {
                    heading: string;
                    /** @description Such as `ownerEmail`, `answers.vatId` or `answers.address.city`. Null where the column is not read. */
                    field: string | null;
                    /** @description Why it is not read. */
                    note: string | null;
                }[];
            };
            /** @description Those of the first 1000 failed rows, for 7 days. */
            errors: {
                /** @description As a spreadsheet shows it. */
                row: number;
                /** @description The `field` of its column, without `answers.`. Null where it is about the whole row. */
                column: string | null;
                /** @description That column's heading in the file. */
                heading: string | null;
                message: string;
            }[];
            /** @description The first 1000 of `signedOut`. */
            signedOutOwners: {
                /** @description As a spreadsheet shows it. */
                row: number;
                userId: string;
                name: string;
                email: string;
            }[];
            /** @description The first 1000 of `differing`. */
            differingRows: {
                /** @description As a spreadsheet shows it. */
                row: number;
                /** @description Null where the row repeats an earlier one, whose vendor was not there yet. */
                vendorId: string | null;
                /** @description That vendor's. */
                businessName: string | null;
                /** @description Those of the cells that say something else, or cannot be read. */
                headings: string[];
            }[];
            /** @description The time to give a missing answer, in words. */
            grace: string;
            /** @description Without one, a missing answer is past due from the start. */
            hasGrace: boolean;
            /**
             * Format: date-time
             * @description When that time ends for the first vendor. For a dry run, if it were imported now.
             */
            deadline: string;
        };
        ImportSummary: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            state: "running" | "done";
            /** @description The rows that are not empty. */
            total: number;
            /** @description In a dry run, this and the other counts say what would happen. */
            created: number;
            /** @description Rows whose vendor is there already. */
            unchanged: number;
            /** @description Those of the unchanged rows that have other data than their vendor. It is not taken. */
            differing: number;
            failed: number;
            /** @description New vendors that lack a required answer, and now have a deadline for it. */
            withAnswersDue: number;
            /** @description Those of them that are suspended if they miss it, under `onLapse: suspend`. */
            toBeSuspended: number;
            /** @description Accounts that had not proved their address, and must do so to get in again. */
            signedOut: number;
            invited: number;
            /** @description The vendors whose owners `invite` would mail. A row that repeats another may count twice. */
            invitable: number;
            fileName: string;
            dryRun: boolean;
            invite: boolean;
            includeErased: boolean;
            policyVersion: number;
            /** @description Null for the command. */
            startedBy: components["schemas"]["Actor"] | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        MailRetry: {
            queued: number;
            /** @description Those that were out of date. */
            cancelled: number;
        };
        Event: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            type: "vendor.application.submitted" | "vendor.application.approved" | "vendor.application.rejected" | "vendor.application.changes_requested" | "vendor.application.amended" | "vendor.application.withdrawn" | "vendor.application.claimed" | "vendor.application.released" | "vendor.application.overdue" | "vendor.application.requirement_accepted" | "vendor.application.acceptance_withdrawn" | "vendor.application.requirement_rejected" | "vendor.application.requirement_waived" | "vendor.application.requirement_expired" | "vendor.application.check_requested" | "vendor.application.check_answered" | "vendor.application.check_timed_out" | "vendor.application.first_approval_given" | "vendor.application.first_approval_withdrawn" | "vendor.suspended" | "vendor.reinstated" | "vendor.updated" | "vendor.change_proposed" | "vendor.change_withdrawn" | "vendor.requirement_accepted" | "vendor.requirement_rejected" | "vendor.requirement_waived" | "vendor.requirement_requested" | "vendor.standing_changed" | "vendor.check_requested" | "vendor.check_failed" | "vendor.held" | "vendor.released" | "vendor.closing" | "vendor.closing_cancelled" | "vendor.closed" | "vendor.member_added" | "vendor.member_removed" | "vendor.message_sent" | "vendor.appeal_opened" | "vendor.appeal_overdue" | "vendor.appeal_decided" | "vendor.appeal_withdrawn" | "user.erased";
            /** Format: date-time */
            timestamp: string;
            data: {
                /**
                 * Format: uuid
                 * @description On `user.erased`: their newest application, or the nil UUID if they never applied.
                 */
                applicationId: string;
                /** @description On `vendor.application.*`: the application after the change. */
                application?: components["schemas"]["Application"];
                /**
                 * Format: uuid
                 * @description On an approval, and on a vendor's own events.
                 */
                vendorId?: string;
                /** @description On a vendor's own events: the vendor after the change. */
                vendor?: components["schemas"]["Vendor"];
                /** @description On an amendment or a profile edit. */
                changes?: components["schemas"]["FieldChange"][];
                /** @description On a claim or a release: who took it, or who had it. */
                assigneeId?: string;
                /** @description The reason or message that came with the change. */
                text?: string;
                /** @description The requirement that was judged, revealed or has expired. A rejection has its `code`. */
                requirement?: {
                    key: string;
                    label: string;
                    code?: string;
                };
                /** @description On an amendment, a proposal or an update that is about answers. */
                answerChanges?: components["schemas"]["AnswerChange"][];
                /** @description On an amendment in which the applicant stands by rejected answers. */
                replies?: {
                    key: string;
                    label: string;
                    message: string;
                }[];
                /** @description The file that was opened. */
                file?: {
                    /** Format: uuid */
                    id: string;
                    name: string;
                };
                /** @description The check that was requested, answered or has timed out. */
                check?: components["schemas"]["Check"];
                /** @description The sanctions hit that was decided, or whose party was revealed. */
                hit?: {
                    /** Format: uuid */
                    id: string;
                    list: string;
                    /** @description The publisher's id. */
                    entry: string;
                    name: string;
                };
                /**
                 * @description The check is of a vendor's proposals.
                 * @constant
                 */
                isProposed?: true;
                /** @description On a proposal: the flags that it raised. */
                flagCodes?: ("slug_taken" | "slug_wanted" | "same_email" | "same_phone" | "same_name" | "earlier_rejections" | "own_application" | "applicant_banned" | "linked_to_suspended" | "similar_name" | "same_answer" | "same_document")[];
                /** @description The rule that decided, or that asks for a second approval. */
                rule?: components["schemas"]["RuleRef"];
                standing?: {
                    /** @enum {string} */
                    from: "past_due" | "action_needed" | "in_review" | "good";
                    /** @enum {string} */
                    to: "past_due" | "action_needed" | "in_review" | "good";
                };
                /** @description The user whom it is about. */
                userId?: string;
                /** @description The role with which a member joined or left. */
                role?: string;
                /**
                 * Format: uuid
                 * @description On the events with which an import made the vendor.
                 */
                importId?: string;
                /** Format: uuid */
                messageId?: string;
                /**
                 * @description Which side wrote the message.
                 * @enum {string}
                 */
                sender?: "seller" | "staff";
                /** @description The appeal after the change. On a submission: the one whose granting opened the application. */
                appeal?: {
                    /** Format: uuid */
                    id: string;
                    /** @enum {string} */
                    against: "rejection" | "suspension" | "closing";
                    /**
                     * @description `withdrawn`: by the seller, or because the decision no longer stands.
                     * @enum {string}
                     */
                    state: "open" | "granted" | "refused" | "withdrawn";
                    /**
                     * Format: date-time
                     * @description When staff are to have decided it.
                     */
                    dueAt: string;
                };
            };
        };
        Vendor: {
            /**
             * Format: uuid
             * @description The Better-Auth organization's id.
             */
            id: string;
            /** Format: uuid */
            applicationId: string;
            businessName: string;
            slug: string;
            businessEmail: string;
            /** @description Empty if an import gave none. */
            businessPhone: string;
            /** @description Empty if an import gave none. */
            businessDescription: string;
            /** @enum {string} */
            status: "active" | "suspended" | "closed";
            suspensionReason: string | null;
            memberCount: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            policyVersion: number;
            answers: components["schemas"]["Answers"];
            /** @description Those that apply, or would with what is proposed. `businessName` is one while it is in question. */
            requirements: components["schemas"]["VendorRequirement"][];
            /** @description Grows whenever a proposal is made, replaced or judged. */
            revision: number;
            /** @enum {string} */
            standing: "past_due" | "action_needed" | "in_review" | "good";
            /** @description The earliest of its requirements. */
            deadline: string | null;
            /** @description When the first of its documents expires, or did. */
            expiresAt: string | null;
            /** @description Since when its oldest proposal is under review. */
            proposedAt: string | null;
            /** @description A missed deadline is the only cause, so the suspension ends by itself. */
            suspendedForLapse: boolean;
            /** @description Set while it is under notice. */
            closesAt: string | null;
            closedAt: string | null;
            /** @description Null where an owner closed it. */
            closingReason: string | null;
            /** @description The marketplace's own id, from an import. */
            externalId: string | null;
        };
        FeedMetadata: {
            next: string;
            hasMore: boolean;
        };
        WebhookWithSecret: {
            /** Format: uuid */
            id: string;
            url: string;
            /** @description Null means every event, including types added later. */
            events: ("vendor.application.submitted" | "vendor.application.approved" | "vendor.application.rejected" | "vendor.application.changes_requested" | "vendor.application.amended" | "vendor.application.withdrawn" | "vendor.application.claimed" | "vendor.application.released" | "vendor.application.overdue" | "vendor.application.requirement_accepted" | "vendor.application.acceptance_withdrawn" | "vendor.application.requirement_rejected" | "vendor.application.requirement_waived" | "vendor.application.requirement_expired" | "vendor.application.check_requested" | "vendor.application.check_answered" | "vendor.application.check_timed_out" | "vendor.application.first_approval_given" | "vendor.application.first_approval_withdrawn" | "vendor.suspended" | "vendor.reinstated" | "vendor.updated" | "vendor.change_proposed" | "vendor.change_withdrawn" | "vendor.requirement_accepted" | "vendor.requirement_rejected" | "vendor.requirement_waived" | "vendor.requirement_requested" | "vendor.standing_changed" | "vendor.check_requested" | "vendor.check_failed" | "vendor.held" | "vendor.released" | "vendor.closing" | "vendor.closing_cancelled" | "vendor.closed" | "vendor.member_added" | "vendor.member_removed" | "vendor.message_sent" | "vendor.appeal_opened" | "vendor.appeal_overdue" | "vendor.appeal_decided" | "vendor.appeal_withdrawn" | "user.erased")[] | null;
            /** @description While it is false, nothing is sent, and nothing is given up. */
            enabled: boolean;
            /** @description `gone` means that the receiver answered 410. */
            disabledReason: ("gone" | "admin") | null;
            /** @description The receiver asked to get nothing before this time. */
            pausedUntil: string | null;
            /** @description Events beyond the queue of a disabled webhook. They are queued once it is enabled again. */
            deferredEvents: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description Shown only this once. A repeated request gets its start and `…`. */
            secret: string;
        };
        Webhook: {
            /** Format: uuid */
            id: string;
            url: string;
            /** @description Null means every event, including types added later. */
            events: ("vendor.application.submitted" | "vendor.application.approved" | "vendor.application.rejected" | "vendor.application.changes_requested" | "vendor.application.amended" | "vendor.application.withdrawn" | "vendor.application.claimed" | "vendor.application.released" | "vendor.application.overdue" | "vendor.application.requirement_accepted" | "vendor.application.acceptance_withdrawn" | "vendor.application.requirement_rejected" | "vendor.application.requirement_waived" | "vendor.application.requirement_expired" | "vendor.application.check_requested" | "vendor.application.check_answered" | "vendor.application.check_timed_out" | "vendor.application.first_approval_given" | "vendor.application.first_approval_withdrawn" | "vendor.suspended" | "vendor.reinstated" | "vendor.updated" | "vendor.change_proposed" | "vendor.change_withdrawn" | "vendor.requirement_accepted" | "vendor.requirement_rejected" | "vendor.requirement_waived" | "vendor.requirement_requested" | "vendor.standing_changed" | "vendor.check_requested" | "vendor.check_failed" | "vendor.held" | "vendor.released" | "vendor.closing" | "vendor.closing_cancelled" | "vendor.closed" | "vendor.member_added" | "vendor.member_removed" | "vendor.message_sent" | "vendor.appeal_opened" | "vendor.appeal_overdue" | "vendor.appeal_decided" | "vendor.appeal_withdrawn" | "user.erased")[] | null;
            /** @description While it is false, nothing is sent, and nothing is given up. */
            enabled: boolean;
            /** @description `gone` means that the receiver answered 410. */
            disabledReason: ("gone" | "admin") | null;
            /** @description The receiver asked to get nothing before this time. */
            pausedUntil: string | null;
            /** @description Events beyond the queue of a disabled webhook. They are queued once it is enabled again. */
            deferredEvents: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        Delivery: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            webhookId: string;
            /** Format: uuid */
            eventId: string;
            /** @enum {string} */
            eventType: "vendor.application.submitted" | "vendor.application.approved" | "vendor.application.rejected" | "vendor.application.changes_requested" | "vendor.application.amended" | "vendor.application.withdrawn" | "vendor.application.claimed" | "vendor.application.released" | "vendor.application.overdue" | "vendor.application.requirement_accepted" | "vendor.application.acceptance_withdrawn" | "vendor.application.requirement_rejected" | "vendor.application.requirement_waived" | "vendor.application.requirement_expired" | "vendor.application.check_requested" | "vendor.application.check_answered" | "vendor.application.check_timed_out" | "vendor.application.first_approval_given" | "vendor.application.first_approval_withdrawn" | "vendor.suspended" | "vendor.reinstated" | "vendor.updated" | "vendor.change_proposed" | "vendor.change_withdrawn" | "vendor.requirement_accepted" | "vendor.requirement_rejected" | "vendor.requirement_waived" | "vendor.requirement_requested" | "vendor.standing_changed" | "vendor.check_requested" | "vendor.check_failed" | "vendor.held" | "vendor.released" | "vendor.closing" | "vendor.closing_cancelled" | "vendor.closed" | "vendor.member_added" | "vendor.member_removed" | "vendor.message_sent" | "vendor.appeal_opened" | "vendor.appeal_overdue" | "vendor.appeal_decided" | "vendor.appeal_withdrawn" | "user.erased";
            /** @description The application that the event is about. */
            applicationId: string | null;
            /** @description Set where the event names a vendor. */
            vendorId: string | null;
            /** @description As the event has it. */
            businessName: string | null;
            /** @enum {string} */
            state: "queued" | "delivered" | "failed";
            attempts: {
                /** Format: date-time */
                at: string;
                durationMs: number;
                statusCode: number | null;
                error: string | null;
                /** @description The start of the receiver's reply. */
                response: string | null;
            }[];
            nextAttemptAt: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        StaffInvitation: {
            /** Format: uuid */
            id: string;
            email: string;
            roles: ("viewer" | "reviewer" | "admin" | "superAdmin")[];
            /** Format: date-time */
            expiresAt: string;
            /** Format: date-time */
            createdAt: string;
        };
        ReceivedStaffInvitation: {
            /** Format: uuid */
            id: string;
            email: string;
            roles: ("viewer" | "reviewer" | "admin" | "superAdmin")[];
            /** Format: date-time */
            expiresAt: string;
            /** Format: date-time */
            createdAt: string;
            /**
             * @description What the address has. Accepting needs a session of a `verified` account, and otherwise a password, if passwords are on.
             * @enum {string}
             */
            account: "none" | "unverified" | "verified";
        };
        StaffMember: {
            id: string;
            name: string;
            email: string;
            /** @description False while nobody has shown that the account and the mailbox are one person's. */
            emailVerified: boolean;
            /** @description Whether signing in needs a second factor. */
            twoFactorEnabled: boolean;
            roles: ("viewer" | "reviewer" | "admin" | "superAdmin")[];
        };
        StaffMemberDetail: {
            id: string;
            name: string;
            email: string;
            /** @description False while nobody has shown that the account and the mailbox are one person's. */
            emailVerified: boolean;
            /** @description Whether signing in needs a second factor. */
            twoFactorEnabled: boolean;
            roles: ("viewer" | "reviewer" | "admin" | "superAdmin")[];
            /** @description Their open invitations to the staff, which end with their role `superAdmin`. */
            sentInvitations: number;
            /** @description The working keys that they made, which outlast their roles. */
            apiKeys: number;
            /** @description The pending applications that they have claimed. */
            claims: number;
        };
        ApiKeyWithSecret: {
            id: string;
            name: string;
            /** @enum {string} */
            role: "viewer" | "reviewer" | "admin" | "superAdmin";
            /** @description The key's first characters. */
            hint: string;
            expiresAt: string | null;
            revokedAt: string | null;
            /** @description Its maker, by whom `selfApproval` judges it. Null for the command line, and for a key of 0.7.0 or earlier. */
            createdBy: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description Shown only this once. A repeated request gets its start and `…`. */
            key: string;
        };
        ApiKey: {
            id: string;
            name: string;
            /** @enum {string} */
            role: "viewer" | "reviewer" | "admin" | "superAdmin";
            /** @description The key's first characters. */
            hint: string;
            expiresAt: string | null;
            revokedAt: string | null;
            /** @description Its maker, by whom `selfApproval` judges it. Null for the command line, and for a key of 0.7.0 or earlier. */
            createdBy: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        FoundUser: {
            id: string;
            name: string;
            email: string;
            emailVerified: boolean;
            /** Format: date-time */
            createdAt: string;
            /** @description What stands in the way of erasing them. */
            blockers: components["schemas"]["ErasureBlocker"][];
            /** @description What would go with them. */
            erases: {
                /** @description Those that they sent, and that are not erased yet. */
                applications: number;
                /** @description It would be withdrawn. */
                hasPendingApplication: boolean;
                /** @description The closed vendors of which they are the last owner. */
                vendors: {
                    /** Format: uuid */
                    vendorId: string;
                    businessName: string;
                }[];
                /** @description The sanctions hits that would be deleted, though nobody has dismissed them. */
                hits: number;
                /** @description The vendors that would stay, without them. */
                otherTeams: number;
            };
        };
        ErasureBlocker: {
            /** @enum {string} */
            code: "staff" | "last_owner" | "held" | "appeal";
            message: string;
            vendorId: string | null;
        };
        Erasure: {
            /** Format: uuid */
            id: string;
            userId: string;
            /** @enum {string} */
            state: "erasing" | "erased";
            /** @description The id of the user or API key that asked. */
            requestedBy: string;
            /** Format: date-time */
            createdAt: string;
            finishedAt: string | null;
        };
        Readiness: {
            /** @enum {string} */
            status: "ready" | "degraded" | "unavailable";
            /** @enum {string} */
            postgres: "up" | "unmigrated" | "down";
            /** @enum {string} */
            temporal: "up" | "down";
            /**
             * @description Up if one has reached Postgres and Temporal within 15 s.
             * @enum {string}
             */
            workers: "up" | "down" | "unknown";
        };
        Error: {
            data: null;
            /** @description A sentence that names the cause. */
            message: string;
            /** @description The text as keys of the message catalogs, one for each sentence, where it has a translation. */
            messageParts?: components["schemas"]["MessagePart"][];
            statusCode: number;
            errorCode: components["schemas"]["ErrorCode"];
            /** @description Every invalid field. */
            errors?: components["schemas"]["FieldError"][];
        };
    };
    responses: {
        /** @description `VALIDATION_ERROR`: a field is invalid. `BAD_REQUEST`: the request cannot be read. */
        BadRequest: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `UNAUTHORIZED`: the session or API key is missing or has ended. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `FORBIDDEN`: the caller may not do this, or a cookie came from an untrusted origin. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `NOT_FOUND`: there is no such record, or the id is malformed. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `CONFLICT`: the state is wrong, or an idempotency key was reused. `UNIQUE_VIOLATION`: the slug is taken. */
        Conflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `HTTP_413`: the body is too large. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `TOO_MANY_REQUESTS`: wait for the seconds in `Retry-After`. */
        TooManyRequests: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `DATABASE_ERROR` or `INTERNAL_SERVER_ERROR`. */
        ServerError: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getSignInOptions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["SignInOptions"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    submitApplication: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Submission"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Application"];
                        message: string;
                        /** @constant */
                        statusCode: 201;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["ServerError"];
        };
    };
    listMyApplications: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["OwnApplication"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    amendApplication: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Amendment"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Application"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["ServerError"];
        };
    };
    withdrawApplication: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Application"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    checkSlug: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["SlugAvailability"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    getForm: {
        parameters: {
            query?: {
                /** @description An application's `policyVersion`. Defaults to the one in force. */
                version?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Form"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    getDraft: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Draft"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    saveDraft: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["DraftInput"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Draft"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    deleteDraft: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Draft"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    editDraft: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DraftEdit"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["EditedDraft"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    listMyFiles: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StoredFile"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    uploadFile: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StoredFile"];
                        message: string;
                        /** @constant */
                        statusCode: 201;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["ServerError"];
        };
    };
    downloadFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bytes as they were sent, as an attachment. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "image/jpeg": string;
                    "image/png": string;
                    "image/webp": string;
                    "image/heic": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    deleteFile: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StoredFile"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    openFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bytes as they were sent, as an attachment. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                    "image/jpeg": string;
                    "image/png": string;
                    "image/webp": string;
                    "image/heic": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    getLanguage: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["OwnLanguage"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    chooseLanguage: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description With null, the browser's counts again. */
                    language: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["OwnLanguage"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    listApplications: {
        parameters: {
            query?: {
                /** @description From 1. */
                page?: number;
                /** @description Defaults to 20. */
                limit?: number;
                /** @description Stands in for `page`. */
                offset?: number;
                /** @description Words, in any order, of the business name, slug or email, or of the owner's name or email; or a phone number. Ignores case, accents and punctuation. */
                search?: string;
                /** @description An alias of `search`. */
                searchValue?: string;
                /** @description Defaults to `createdAt`. */
                sortBy?: "createdAt" | "updatedAt" | "businessName" | "slug" | "businessEmail" | "status" | "reviewedAt" | "dueAt";
                /** @description Defaults to `desc`. */
                sortDirection?: "asc" | "desc";
                /** @description For a filter with a bare date, or a time without an offset. Defaults to UTC. */
                timeZone?: string;
                /** @description A JSON list of `{ field, operator, value }`, all of which must hold. Operators: eq, ne, in, gt, gte, lt, lte, contains. Brackets work too: `filters[0][field]=status&filters[0][value]=pending`. */
                filters?: string;
                /** @description A filter in short form: a uuid value. */
                id?: string;
                /** @description A filter in short form: a text value. */
                businessName?: string;
                /** @description A filter in short form: a text value. */
                slug?: string;
                /** @description A filter in short form: a text value. */
                businessEmail?: string;
                /** @description A filter in short form: a text value. */
                businessPhone?: string;
                /** @description A filter in short form: a text value. */
                businessDescription?: string;
                /** @description A filter in short form: a time value. */
                createdAt?: string;
                /** @description A filter in short form: a time value. */
                updatedAt?: string;
                /** @description A filter in short form: one or more of pending, approved, rejected, withdrawn. */
                status?: string;
                /** @description A filter in short form: a text value. */
                userId?: string;
                /** @description A filter in short form: a text value. */
                reviewedBy?: string;
                /** @description A filter in short form: a time value. */
                reviewedAt?: string;
                /** @description A filter in short form: a integer value. */
                revision?: string;
                /** @description A filter in short form: one or more of reviewer, applicant. */
                awaiting?: string;
                /** @description A filter in short form: a text value. */
                assigneeId?: string;
                /** @description A filter in short form: a time value. */
                dueAt?: string;
                /** @description A filter in short form: a boolean value. */
                overdue?: string;
                /** @description A filter in short form: a boolean value. */
                unanswered?: string;
                /** @description Adds this to each row. */
                include?: "flags";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ListedApplication"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                        metadata: components["schemas"]["PageMetadata"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    exportApplications: {
        parameters: {
            query?: {
                /** @description Words, in any order, of the business name, slug or email, or of the owner's name or email; or a phone number. Ignores case, accents and punctuation. */
                search?: string;
                /** @description An alias of `search`. */
                searchValue?: string;
                /** @description Defaults to `createdAt`. */
                sortBy?: "createdAt" | "updatedAt" | "businessName" | "slug" | "businessEmail" | "status" | "reviewedAt" | "dueAt";
                /** @description Defaults to `desc`. */
                sortDirection?: "asc" | "desc";
                /** @description For a filter with a bare date, or a time without an offset. Defaults to UTC. */
                timeZone?: string;
                /** @description A JSON list of `{ field, operator, value }`, all of which must hold. Operators: eq, ne, in, gt, gte, lt, lte, contains. Brackets work too: `filters[0][field]=status&filters[0][value]=pending`. */
                filters?: string;
                /** @description A filter in short form: a uuid value. */
                id?: string;
                /** @description A filter in short form: a text value. */
                businessName?: string;
                /** @description A filter in short form: a text value. */
                slug?: string;
                /** @description A filter in short form: a text value. */
                businessEmail?: string;
                /** @description A filter in short form: a text value. */
                businessPhone?: string;
                /** @description A filter in short form: a text value. */
                businessDescription?: string;
                /** @description A filter in short form: a time value. */
                createdAt?: string;
                /** @description A filter in short form: a time value. */
                updatedAt?: string;
                /** @description A filter in short form: one or more of pending, approved, rejected, withdrawn. */
                status?: string;
                /** @description A filter in short form: a text value. */
                userId?: string;
                /** @description A filter in short form: a text value. */
                reviewedBy?: string;
                /** @description A filter in short form: a time value. */
                reviewedAt?: string;
                /** @description A filter in short form: a integer value. */
                revision?: string;
                /** @description A filter in short form: one or more of reviewer, applicant. */
                awaiting?: string;
                /** @description A filter in short form: a text value. */
                assigneeId?: string;
                /** @description A filter in short form: a time value. */
                dueAt?: string;
                /** @description A filter in short form: a boolean value. */
                overdue?: string;
                /** @description A filter in short form: a boolean value. */
                unanswered?: string;
                /** @description By name, or the character itself. Defaults to a comma. Excel wants a semicolon in much of Europe. */
                delimiter?: "," | ";" | "\t" | "comma" | "semicolon" | "tab";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description UTF-8 with a byte order mark. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["ServerError"];
        };
    };
    getApplication: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ApplicationDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    getTimeline: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["TimelineEntry"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    requestChanges: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    message: string;
                    /** @description The revision that the reviewer saw. Any other is a 409. */
                    revision?: number | null;
                    seen?: components["schemas"]["Seen"] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    claimApplication: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    force?: boolean;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    releaseApplication: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    force?: boolean;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    addNote: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    text: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["TimelineEntry"];
                        message: string;
                        /** @constant */
                        statusCode: 201;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    getStats: {
        parameters: {
            query?: {
                /** @description The period, up to today. Defaults to 30. */
                days?: number;
                /** @description Where its days begin and end. Defaults to UTC. */
                timeZone?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Stats"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    acceptRequirement: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description The revision that the reviewer saw. Any other is a 409. */
                    revision?: number | null;
                    seen?: components["schemas"]["Seen"] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    withdrawAcceptance: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description The revision that the reviewer saw. Any other is a 409. */
                    revision?: number | null;
                    seen?: components["schemas"]["Seen"] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    rejectRequirement: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    code: "unreadable" | "incomplete" | "expired" | "mismatch" | "wrong_kind" | "other";
                    /** @description The applicant reads it. */
                    message: string;
                    /** @description The revision that the reviewer saw. Any other is a 409. */
                    revision?: number | null;
                    seen?: components["schemas"]["Seen"] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    waiveRequirement: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Why. The applicant does not see it. */
                    message: string;
                    /** @description The revision that the reviewer saw. Any other is a 409. */
                    revision?: number | null;
                    seen?: components["schemas"]["Seen"] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    revealAnswer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["RevealedAnswer"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    answerCheck: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    revision: number;
                    checkId?: string | null;
                    /**
                     * @description `pending` goes with `sellerUrl`.
                     * @enum {string}
                     */
                    result: "passed" | "failed" | "pending";
                    detail?: string | null;
                    url?: string | null;
                    sellerUrl?: string | null;
                    /** @description The state that the reviewer saw. If the check has another, it is a 409. */
                    replaces?: ("pending" | "passed" | "failed" | "timed_out") | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    runCheck: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is being asked. */
            202: {
                headers: {
                    /** @description Where to read the outcome. */
                    Location: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 202;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    revealFinding: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Finding"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    answerVendorCheck: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The check's `id`. If it has been asked again since, it is a 409.
                     */
                    checkId: string;
                    /**
                     * @description `pending` goes with `sellerUrl`.
                     * @enum {string}
                     */
                    result: "passed" | "failed" | "pending";
                    detail?: string | null;
                    url?: string | null;
                    sellerUrl?: string | null;
                    /** @description The state that the reviewer saw. If the check has another, it is a 409. */
                    replaces?: ("pending" | "passed" | "failed" | "timed_out") | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffVendor"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    runVendorCheck: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is being asked. */
            202: {
                headers: {
                    /** @description Where to read the outcome. */
                    Location: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffVendor"];
                        message: string;
                        /** @constant */
                        statusCode: 202;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    revealVendorFinding: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Names one of `proposedChecks`. By default, the one in `checks`. */
                    checkId?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Finding"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    getRecheck: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Recheck"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    recheckVendors: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is being asked. */
            202: {
                headers: {
                    /** @description Where to read the outcome. */
                    Location: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Recheck"];
                        message: string;
                        /** @constant */
                        statusCode: 202;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    listRechecks: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Recheck"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    listSanctionsLists: {
        parameters: {
            query?: {
                /** @description Adds those that a policy names, or that could not be fetched. */
                include?: "missing";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["SanctionsList"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    searchSanctions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    queries: {
                        name: string;
                        /** @description By default, either. */
                        type?: ("person" | "organization") | null;
                        /** @description A day, a month or a year. */
                        born?: string | null;
                    }[];
                    /** @description By default, all that are loaded. */
                    lists?: string[] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["SearchResult"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    listHits: {
        parameters: {
            query?: {
                /** @description From 1. */
                page?: number;
                /** @description Defaults to 20. */
                limit?: number;
                /** @description Stands in for `page`. */
                offset?: number;
                state?: "open" | "dismissed" | "confirmed" | "outdated";
                applicationId?: string;
                vendorId?: string;
                applicantId?: string;
                list?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StoredHit"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                        metadata: components["schemas"]["PageMetadata"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    getHit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StoredHit"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    dismissHit: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                    /** @description Needed to overturn a decision: the state that it gave the hit. */
                    replaces?: ("dismissed" | "confirmed") | null;
                    /** @description The hit's `revision` as the reviewer saw it. Any other is a 409. */
                    revision?: number | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StoredHit"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    confirmHit: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                    /** @description Needed to overturn a decision: the state that it gave the hit. */
                    replaces?: ("dismissed" | "confirmed") | null;
                    /** @description The hit's `revision` as the reviewer saw it. Any other is a 409. */
                    revision?: number | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StoredHit"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    revealHitParty: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Party"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    getPolicy: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["PublishedPolicy"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    publishPolicy: {
        parameters: {
            query?: {
                /** @description If another version is in force, it is a 409. */
                replaces?: number;
            };
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["Policy"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["PublishedPolicy"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    listPolicyVersions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["PublishedPolicy"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    listPolicyPresets: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Preset"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    checkPolicy: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    source: string;
                    /** @description Answers to try the form with. */
                    answers?: components["schemas"]["Answers"] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["PolicyCheck"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    getPolicyImpact: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["Policy"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["PolicyImpact"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    tryPolicy: {
        parameters: {
            query?: {
                /** @description How many of the newest applications, and of the newest proposals. Defaults to 1000. */
                limit?: number;
                /** @description Counts a check as passed, not pending, where it was never asked. */
                assumeChecksPass?: "true" | "false";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["Policy"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Trial"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    rollOutPolicy: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Only counts. */
                    dryRun?: boolean;
                    /** @description The version that was counted. If another is in force, it is a 409. */
                    policyVersion?: number | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Rollout"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    listRollouts: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Rollout"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    approveApplication: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description The revision that the reviewer saw. Any other is a 409. */
                    revision?: number | null;
                    seen?: components["schemas"]["Seen"] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            /** @description The decision is stored and will be carried out. The application is still pending. */
            202: {
                headers: {
                    /** @description Where to read the outcome. */
                    Location: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 202;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    withdrawApproval: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    previewApproval: {
        parameters: {
            query?: {
                /** @description The revision that the reviewer saw. */
                revision?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ApprovalPreview"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    rejectApplication: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                    /** @description The revision that the reviewer saw. Any other is a 409. */
                    revision?: number | null;
                    seen?: components["schemas"]["Seen"] | null;
                    /** @description How long they must wait to apply again, in place of the policy's. */
                    reapplyAfter?: (0 | string) | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            /** @description The decision is stored and will be carried out. The application is still pending. */
            202: {
                headers: {
                    /** @description Where to read the outcome. */
                    Location: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffApplication"];
                        message: string;
                        /** @constant */
                        statusCode: 202;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    decideMany: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    decisions: components["schemas"]["DecisionRequest"][];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["DecisionResult"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    getDecision: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Decision"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    listVendors: {
        parameters: {
            query?: {
                /** @description From 1. */
                page?: number;
                /** @description Defaults to 20. */
                limit?: number;
                /** @description Stands in for `page`. */
                offset?: number;
                /** @description Words, in any order, of the business name, slug or email, or of the owner's name or email; or a phone number. Ignores case, accents and punctuation. */
                search?: string;
                /** @description An alias of `search`. */
                searchValue?: string;
                /** @description Defaults to `createdAt`. */
                sortBy?: "createdAt" | "updatedAt" | "businessName" | "slug" | "businessEmail" | "status" | "memberCount" | "deadline" | "expiresAt" | "proposedAt";
                /** @description Defaults to `desc`. */
                sortDirection?: "asc" | "desc";
                /** @description For a filter with a bare date, or a time without an offset. Defaults to UTC. */
                timeZone?: string;
                /** @description A JSON list of `{ field, operator, value }`, all of which must hold. Operators: eq, ne, in, gt, gte, lt, lte, contains. Brackets work too: `filters[0][field]=status&filters[0][value]=pending`. */
                filters?: string;
                /** @description A filter in short form: a text value. */
                id?: string;
                /** @description A filter in short form: a text value. */
                businessName?: string;
                /** @description A filter in short form: a text value. */
                slug?: string;
                /** @description A filter in short form: a text value. */
                businessEmail?: string;
                /** @description A filter in short form: a text value. */
                businessPhone?: string;
                /** @description A filter in short form: a text value. */
                businessDescription?: string;
                /** @description A filter in short form: a time value. */
                createdAt?: string;
                /** @description A filter in short form: a time value. */
                updatedAt?: string;
                /** @description A filter in short form: one or more of active, suspended, closed. */
                status?: string;
                /** @description A filter in short form: a integer value. */
                memberCount?: string;
                /** @description A filter in short form: one or more of past_due, action_needed, in_review, good. */
                standing?: string;
                /** @description A filter in short form: a integer value. */
                policyVersion?: string;
                /** @description A filter in short form: a time value. */
                deadline?: string;
                /** @description A filter in short form: a time value. */
                expiresAt?: string;
                /** @description A filter in short form: a time value. */
                proposedAt?: string;
                /** @description A filter in short form: a time value. */
                closesAt?: string;
                /** @description A filter in short form: a text value. */
                externalId?: string;
                /** @description A filter in short form: one or more of pending, passed, failed, timed_out. */
                checkState?: string;
                /** @description A filter in short form: a boolean value. */
                held?: string;
                /** @description A filter in short form: a boolean value. */
                unanswered?: string;
                /** @description Adds this to each row. */
                include?: "flags";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ListedVendor"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                        metadata: components["schemas"]["PageMetadata"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    exportVendors: {
        parameters: {
            query?: {
                /** @description Words, in any order, of the business name, slug or email, or of the owner's name or email; or a phone number. Ignores case, accents and punctuation. */
                search?: string;
                /** @description An alias of `search`. */
                searchValue?: string;
                /** @description Defaults to `createdAt`. */
                sortBy?: "createdAt" | "updatedAt" | "businessName" | "slug" | "businessEmail" | "status" | "memberCount" | "deadline" | "expiresAt" | "proposedAt";
                /** @description Defaults to `desc`. */
                sortDirection?: "asc" | "desc";
                /** @description For a filter with a bare date, or a time without an offset. Defaults to UTC. */
                timeZone?: string;
                /** @description A JSON list of `{ field, operator, value }`, all of which must hold. Operators: eq, ne, in, gt, gte, lt, lte, contains. Brackets work too: `filters[0][field]=status&filters[0][value]=pending`. */
                filters?: string;
                /** @description A filter in short form: a text value. */
                id?: string;
                /** @description A filter in short form: a text value. */
                businessName?: string;
                /** @description A filter in short form: a text value. */
                slug?: string;
                /** @description A filter in short form: a text value. */
                businessEmail?: string;
                /** @description A filter in short form: a text value. */
                businessPhone?: string;
                /** @description A filter in short form: a text value. */
                businessDescription?: string;
                /** @description A filter in short form: a time value. */
                createdAt?: string;
                /** @description A filter in short form: a time value. */
                updatedAt?: string;
                /** @description A filter in short form: one or more of active, suspended, closed. */
                status?: string;
                /** @description A filter in short form: a integer value. */
                memberCount?: string;
                /** @description A filter in short form: one or more of past_due, action_needed, in_review, good. */
                standing?: string;
                /** @description A filter in short form: a integer value. */
                policyVersion?: string;
                /** @description A filter in short form: a time value. */
                deadline?: string;
                /** @description A filter in short form: a time value. */
                expiresAt?: string;
                /** @description A filter in short form: a time value. */
                proposedAt?: string;
                /** @description A filter in short form: a time value. */
                closesAt?: string;
                /** @description A filter in short form: a text value. */
                externalId?: string;
                /** @description A filter in short form: one or more of pending, passed, failed, timed_out. */
                checkState?: string;
                /** @description A filter in short form: a boolean value. */
                held?: string;
                /** @description A filter in short form: a boolean value. */
                unanswered?: string;
                /** @description By name, or the character itself. Defaults to a comma. Excel wants a semicolon in much of Europe. */
                delimiter?: "," | ";" | "\t" | "comma" | "semicolon" | "tab";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description UTF-8 with a byte order mark. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["ServerError"];
        };
    };
    getVendor: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffVendor"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    getVendorTimeline: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["TimelineEntry"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    getDisclosure: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Disclosure"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    suspendVendor: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    reinstateVendor: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description For the timeline and the event. The vendor does not see it. */
                    reason?: string;
                    /** @description The `suspensionReason`, `closingReason` or `hold.reason` that was seen. If there is another now, it is a 409. */
                    seen?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    holdVendor: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffVendor"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    releaseVendor: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description For the timeline and the event. The vendor does not see it. */
                    reason?: string;
                    /** @description The `suspensionReason`, `closingReason` or `hold.reason` that was seen. If there is another now, it is a 409. */
                    seen?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffVendor"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    getClosingTerms: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ClosingTerms"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    closeVendor: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                    /** @description Without the notice. */
                    immediately?: boolean;
                    /** @description That of the terms which were read. If another is in force, it is a 409. */
                    policyVersion?: number | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    callOffClosing: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description For the timeline and the event. The vendor does not see it. */
                    reason?: string;
                    /** @description The `suspensionReason`, `closingReason` or `hold.reason` that was seen. If there is another now, it is a 409. */
                    seen?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    getProfile: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    editProfile: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProfileEdit"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    closeOwnVendor: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description If the session's active vendor is another, it is a 409. */
                    vendorId?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    listMemberships: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Membership"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    getOwnRequirements: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorWithFiles"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    proposeChanges: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Proposal"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorWithFiles"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["ServerError"];
        };
    };
    acceptVendorRequirement: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description The vendor's revision that the reviewer saw. If this key's proposal has changed since, it is a 409. */
                    revision?: number | null;
                    /** @description The requirement's state that the reviewer saw. If a colleague's verdict has changed it, it is a 409. */
                    state?: ("due" | "provided" | "accepted" | "waived" | "rejected" | "expired") | null;
                    /** @description Whether the reviewer expects the proposal to be in force afterwards. If it would be otherwise, it is a 409. */
                    isFinal?: boolean | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffVendor"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    withdrawVendorApproval: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffVendor"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    rejectVendorRequirement: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    code: "unreadable" | "incomplete" | "expired" | "mismatch" | "wrong_kind" | "other";
                    /** @description The applicant reads it. */
                    message: string;
                    /** @description The vendor's revision that the reviewer saw. If this key's proposal has changed since, it is a 409. */
                    revision?: number | null;
                    /** @description The requirement's state that the reviewer saw. If a colleague's verdict has changed it, it is a 409. */
                    state?: ("due" | "provided" | "accepted" | "waived" | "rejected" | "expired") | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    waiveVendorRequirement: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Why. The applicant does not see it. */
                    message: string;
                    /** @description The vendor's revision that the reviewer saw. If this key's proposal has changed since, it is a 409. */
                    revision?: number | null;
                    /** @description The requirement's state that the reviewer saw. If a colleague's verdict has changed it, it is a 409. */
                    state?: ("due" | "provided" | "accepted" | "waived" | "rejected" | "expired") | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    requestVendorRequirement: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The owners read it. */
                    message: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VendorDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    revealVendorAnswer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["RevealedVendorAnswer"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    listMyApplicationMessages: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Message"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    sendMyApplicationMessage: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    text: string;
                    /** @description Your own uploads. */
                    fileIds?: string[] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Message"];
                        message: string;
                        /** @constant */
                        statusCode: 201;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["ServerError"];
        };
    };
    listMyVendorMessages: {
        parameters: {
            query?: {
                /** @description One of your vendors, in place of the active one. */
                vendorId?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Message"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    sendMyVendorMessage: {
        parameters: {
            query?: {
                /** @description One of your vendors, in place of the active one. */
                vendorId?: string;
            };
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    text: string;
                    /** @description Your own uploads. */
                    fileIds?: string[] | null;
                    /** @description If the session's active vendor is another, it is a 409. */
                    vendorId?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Message"];
                        message: string;
                        /** @constant */
                        statusCode: 201;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["ServerError"];
        };
    };
    listApplicationMessages: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffMessage"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    sendApplicationMessage: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    text: string;
                    /** @description Your own uploads. */
                    fileIds?: string[] | null;
                    /** @description The last message that you read. Later ones stay unanswered, and with null all do. */
                    lastRead?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffMessage"];
                        message: string;
                        /** @constant */
                        statusCode: 201;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    markApplicationMessagesAnswered: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description The last message that you read. Later ones stay unanswered, and with null all do. */
                    lastRead?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffMessage"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    listVendorMessages: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffMessage"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    sendVendorMessage: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    text: string;
                    /** @description Your own uploads. */
                    fileIds?: string[] | null;
                    /** @description The last message that you read. Later ones stay unanswered, and with null all do. */
                    lastRead?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffMessage"];
                        message: string;
                        /** @constant */
                        statusCode: 201;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    markVendorMessagesAnswered: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description The last message that you read. Later ones stay unanswered, and with null all do. */
                    lastRead?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffMessage"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    listAppealableDecisions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["AppealableDecision"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    listMyAppeals: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Appeal"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    openAppeal: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description To appeal its rejection. */
                    applicationId?: string | null;
                    /** @description To appeal its suspension or notice of closing. */
                    vendorId?: string | null;
                    /** @description By default, the latest decision that can be appealed. */
                    against?: ("rejection" | "suspension" | "closing") | null;
                    /** @description That of the decision which you read. If it has been replaced, it is a 409. */
                    decidedAt?: string | null;
                    text: string;
                    /** @description Your own uploads. */
                    fileIds?: string[] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Appeal"];
                        message: string;
                        /** @constant */
                        statusCode: 201;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["ServerError"];
        };
    };
    withdrawAppeal: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Appeal"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    listAppeals: {
        parameters: {
            query?: {
                /** @description From 1. */
                page?: number;
                /** @description Defaults to 20. */
                limit?: number;
                /** @description Stands in for `page`. */
                offset?: number;
                state?: "open" | "granted" | "refused" | "withdrawn";
                against?: "rejection" | "suspension" | "closing";
                /** @description It also finds the appeal whose granting opened that application. */
                applicationId?: string;
                vendorId?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffAppeal"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                        metadata: components["schemas"]["PageMetadata"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    getAppealStats: {
        parameters: {
            query?: {
                /** @description Defaults to the present one. */
                year?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["AppealStats"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    getAppeal: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffAppeal"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    grantAppeal: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffAppeal"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            /** @description The decision is stored and will be carried out. The application is still pending. */
            202: {
                headers: {
                    /** @description Where to read the outcome. */
                    Location: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffAppeal"];
                        message: string;
                        /** @constant */
                        statusCode: 202;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    refuseAppeal: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffAppeal"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            /** @description The decision is stored and will be carried out. The application is still pending. */
            202: {
                headers: {
                    /** @description Where to read the outcome. */
                    Location: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffAppeal"];
                        message: string;
                        /** @constant */
                        statusCode: 202;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    listImports: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ImportSummary"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    startImport: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /**
                     * @description Whether 03/04/2027 is in April (`dmy`) or in March (`mdy`).
                     * @enum {string}
                     */
                    dateOrder?: "dmy" | "mdy";
                    /**
                     * @description Whether 1.234 is below two (`point`) or above a thousand.
                     * @enum {string}
                     */
                    decimalMark?: "point" | "comma";
                    /** @description Of a CSV file, such as `windows-1250`. */
                    encoding?: string;
                    /** @description Only report what would happen. */
                    dryRun?: boolean | string;
                    /** @description Mail each owner how to get in, unless their vendor is suspended. */
                    invite?: boolean | string;
                    /** @description Bring back sellers who have been erased. Otherwise their rows fail. */
                    includeErased?: boolean | string;
                    /** @description That of the file's dry run. If another is in force, it is a 409. */
                    policyVersion?: number;
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description The rows are stored and will be imported. */
            202: {
                headers: {
                    /** @description Where to read the outcome. */
                    Location: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Import"];
                        message: string;
                        /** @constant */
                        statusCode: 202;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    getImport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Import"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    downloadFailedRows: {
        parameters: {
            query?: {
                /** @description By name, or the character itself. Defaults to a comma. Excel wants a semicolon in much of Europe. */
                delimiter?: "," | ";" | "\t" | "comma" | "semicolon" | "tab";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description UTF-8 with a byte order mark. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["ServerError"];
        };
    };
    deleteImportRows: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Import"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    listUnsentMail: {
        parameters: {
            query?: {
                /** @description From 1. */
                page?: number;
                /** @description Defaults to 20. */
                limit?: number;
                /** @description Stands in for `page`. */
                offset?: number;
                state?: "queued" | "failed";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Mail"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                        metadata: components["schemas"]["PageMetadata"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    retryMail: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Mail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    retryFailedMail: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["MailRetry"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    listEvents: {
        parameters: {
            query?: {
                /** @description Leave it out to start at the first event. */
                after?: string;
                /** @description Defaults to 20. */
                limit?: number;
                /** @description Only these types: repeat it, or part them with commas. A page may then be empty although `hasMore` is true. */
                type?: ("vendor.application.submitted" | "vendor.application.approved" | "vendor.application.rejected" | "vendor.application.changes_requested" | "vendor.application.amended" | "vendor.application.withdrawn" | "vendor.application.claimed" | "vendor.application.released" | "vendor.application.overdue" | "vendor.application.requirement_accepted" | "vendor.application.acceptance_withdrawn" | "vendor.application.requirement_rejected" | "vendor.application.requirement_waived" | "vendor.application.requirement_expired" | "vendor.application.check_requested" | "vendor.application.check_answered" | "vendor.application.check_timed_out" | "vendor.application.first_approval_given" | "vendor.application.first_approval_withdrawn" | "vendor.suspended" | "vendor.reinstated" | "vendor.updated" | "vendor.change_proposed" | "vendor.change_withdrawn" | "vendor.requirement_accepted" | "vendor.requirement_rejected" | "vendor.requirement_waived" | "vendor.requirement_requested" | "vendor.standing_changed" | "vendor.check_requested" | "vendor.check_failed" | "vendor.held" | "vendor.released" | "vendor.closing" | "vendor.closing_cancelled" | "vendor.closed" | "vendor.member_added" | "vendor.member_removed" | "vendor.message_sent" | "vendor.appeal_opened" | "vendor.appeal_overdue" | "vendor.appeal_decided" | "vendor.appeal_withdrawn" | "user.erased")[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Event"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                        metadata: components["schemas"]["FeedMetadata"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    listWebhooks: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Webhook"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    createWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    url: string;
                    /** @description Null means every event, including types added later. */
                    events?: ("vendor.application.submitted" | "vendor.application.approved" | "vendor.application.rejected" | "vendor.application.changes_requested" | "vendor.application.amended" | "vendor.application.withdrawn" | "vendor.application.claimed" | "vendor.application.released" | "vendor.application.overdue" | "vendor.application.requirement_accepted" | "vendor.application.acceptance_withdrawn" | "vendor.application.requirement_rejected" | "vendor.application.requirement_waived" | "vendor.application.requirement_expired" | "vendor.application.check_requested" | "vendor.application.check_answered" | "vendor.application.check_timed_out" | "vendor.application.first_approval_given" | "vendor.application.first_approval_withdrawn" | "vendor.suspended" | "vendor.reinstated" | "vendor.updated" | "vendor.change_proposed" | "vendor.change_withdrawn" | "vendor.requirement_accepted" | "vendor.requirement_rejected" | "vendor.requirement_waived" | "vendor.requirement_requested" | "vendor.standing_changed" | "vendor.check_requested" | "vendor.check_failed" | "vendor.held" | "vendor.released" | "vendor.closing" | "vendor.closing_cancelled" | "vendor.closed" | "vendor.member_added" | "vendor.member_removed" | "vendor.message_sent" | "vendor.appeal_opened" | "vendor.appeal_overdue" | "vendor.appeal_decided" | "vendor.appeal_withdrawn" | "user.erased")[] | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["WebhookWithSecret"];
                        message: string;
                        /** @constant */
                        statusCode: 201;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    getWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Webhook"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    deleteWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Webhook"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    editWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    url?: string;
                    /** @description Null means every event, including types added later. */
                    events?: ("vendor.application.submitted" | "vendor.application.approved" | "vendor.application.rejected" | "vendor.application.changes_requested" | "vendor.application.amended" | "vendor.application.withdrawn" | "vendor.application.claimed" | "vendor.application.released" | "vendor.application.overdue" | "vendor.application.requirement_accepted" | "vendor.application.acceptance_withdrawn" | "vendor.application.requirement_rejected" | "vendor.application.requirement_waived" | "vendor.application.requirement_expired" | "vendor.application.check_requested" | "vendor.application.check_answered" | "vendor.application.check_timed_out" | "vendor.application.first_approval_given" | "vendor.application.first_approval_withdrawn" | "vendor.suspended" | "vendor.reinstated" | "vendor.updated" | "vendor.change_proposed" | "vendor.change_withdrawn" | "vendor.requirement_accepted" | "vendor.requirement_rejected" | "vendor.requirement_waived" | "vendor.requirement_requested" | "vendor.standing_changed" | "vendor.check_requested" | "vendor.check_failed" | "vendor.held" | "vendor.released" | "vendor.closing" | "vendor.closing_cancelled" | "vendor.closed" | "vendor.member_added" | "vendor.member_removed" | "vendor.message_sent" | "vendor.appeal_opened" | "vendor.appeal_overdue" | "vendor.appeal_decided" | "vendor.appeal_withdrawn" | "user.erased")[] | null;
                    /** @description While it is false, nothing is sent, and nothing is given up. */
                    enabled?: boolean;
                    /** @description The values that the editor saw. If the webhook has others now, it is a 409. */
                    replaces?: {
                        url?: string;
                        /** @description Null means every event, including types added later. */
                        events?: ("vendor.application.submitted" | "vendor.application.approved" | "vendor.application.rejected" | "vendor.application.changes_requested" | "vendor.application.amended" | "vendor.application.withdrawn" | "vendor.application.claimed" | "vendor.application.released" | "vendor.application.overdue" | "vendor.application.requirement_accepted" | "vendor.application.acceptance_withdrawn" | "vendor.application.requirement_rejected" | "vendor.application.requirement_waived" | "vendor.application.requirement_expired" | "vendor.application.check_requested" | "vendor.application.check_answered" | "vendor.application.check_timed_out" | "vendor.application.first_approval_given" | "vendor.application.first_approval_withdrawn" | "vendor.suspended" | "vendor.reinstated" | "vendor.updated" | "vendor.change_proposed" | "vendor.change_withdrawn" | "vendor.requirement_accepted" | "vendor.requirement_rejected" | "vendor.requirement_waived" | "vendor.requirement_requested" | "vendor.standing_changed" | "vendor.check_requested" | "vendor.check_failed" | "vendor.held" | "vendor.released" | "vendor.closing" | "vendor.closing_cancelled" | "vendor.closed" | "vendor.member_added" | "vendor.member_removed" | "vendor.message_sent" | "vendor.appeal_opened" | "vendor.appeal_overdue" | "vendor.appeal_decided" | "vendor.appeal_withdrawn" | "user.erased")[] | null;
                    };
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Webhook"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    rotateWebhookSecret: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /**
                     * @description How long deliveries are also signed with the old secret. 0 ends it, and every older one, at once.
                     * @default 86400
                     */
                    overlapSeconds?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["WebhookWithSecret"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    listDeliveries: {
        parameters: {
            query?: {
                /** @description From 1. */
                page?: number;
                /** @description Defaults to 20. */
                limit?: number;
                /** @description Stands in for `page`. */
                offset?: number;
                state?: "queued" | "delivered" | "failed";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Delivery"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                        metadata: components["schemas"]["PageMetadata"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    replayDelivery: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                deliveryId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Delivery"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    listStaffInvitations: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffInvitation"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    inviteStaff: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email: string;
                    roles: ("viewer" | "reviewer" | "admin" | "superAdmin")[];
                };
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffInvitation"];
                        message: string;
                        /** @constant */
                        statusCode: 201;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    cancelStaffInvitation: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffInvitation"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    lookUpStaffInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description From the mailed link. */
                    token: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ReceivedStaffInvitation"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    acceptStaffInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description From the mailed link. */
                    token: string;
                    name?: string;
                    password?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffMember"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    listStaff: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffMember"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    setStaffRoles: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email: string;
                    roles: ("viewer" | "reviewer" | "admin" | "superAdmin")[];
                    /** @description The roles that the editor saw. If the user has others now, it is a 409. */
                    replaces?: ("viewer" | "reviewer" | "admin" | "superAdmin")[];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffMember"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    getStaffMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffMemberDetail"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    removeStaff: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StaffMember"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    listApiKeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ApiKey"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    createApiKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                    /** @enum {string} */
                    role: "viewer" | "reviewer" | "admin" | "superAdmin";
                    expiresAt?: string | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ApiKeyWithSecret"];
                        message: string;
                        /** @constant */
                        statusCode: 201;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            500: components["responses"]["ServerError"];
        };
    };
    revokeApiKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, a repeat with this key gets the first answer and changes nothing. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ApiKey"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    downloadMyData: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description JSON files, and the files that you uploaded. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            500: components["responses"]["ServerError"];
        };
    };
    findUsers: {
        parameters: {
            query?: {
                /** @description The whole address, in any case. */
                email?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["FoundUser"][];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            500: components["responses"]["ServerError"];
        };
    };
    eraseUser: {
        parameters: {
            query?: {
                /** @description How many `erases.vendors` there were. If another number would be erased now, it is a 409. */
                vendors?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The erasure is stored and will be carried out. */
            202: {
                headers: {
                    /** @description Where to read the outcome. */
                    Location: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Erasure"];
                        message: string;
                        /** @constant */
                        statusCode: 202;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            500: components["responses"]["ServerError"];
        };
    };
    getErasure: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Erasure"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            500: components["responses"]["ServerError"];
        };
    };
    getLiveness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: {
                            /** @constant */
                            status: "alive";
                        };
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It can. While it is degraded, decisions answer 202. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Readiness"];
                        message: string;
                        /** @constant */
                        statusCode: 200;
                    };
                };
            };
            /** @description Postgres is down, or lacks a migration. */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Readiness"];
                        message: string;
                        /** @constant */
                        statusCode: 503;
                    };
                };
            };
        };
    };
    "vendor.application.submitted": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.approved": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.rejected": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.changes_requested": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.amended": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.withdrawn": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.claimed": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.released": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.overdue": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.requirement_accepted": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.acceptance_withdrawn": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.requirement_rejected": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.requirement_waived": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.requirement_expired": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.check_requested": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.check_answered": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.check_timed_out": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.first_approval_given": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.application.first_approval_withdrawn": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.suspended": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.reinstated": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.updated": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.change_proposed": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.change_withdrawn": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.requirement_accepted": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.requirement_rejected": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.requirement_waived": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.requirement_requested": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.standing_changed": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.check_requested": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.check_failed": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.held": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.released": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.closing": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.closing_cancelled": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.closed": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.member_added": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.member_removed": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.message_sent": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.appeal_opened": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.appeal_overdue": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.appeal_decided": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "vendor.appeal_withdrawn": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    "user.erased": {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every attempt. */
                "webhook-id": string;
                /** @description When this attempt was made, in seconds since 1970. */
                "webhook-timestamp": string;
                /** @description One `v1,<base64>` for each secret in use, separated by spaces. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Event"];
            };
        };
        responses: {
            /** @description Delivered. Any other answer is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
}
